import { readFileSync } from "node:fs";
import { join } from "node:path";

export const DEVELOPMENT_PORT = 3000;

export function localAddress(port: number): string {
  return `https://localhost:${port}/`;
}

/** Where manifest.xml and the built metadata point until they are given another address. */
export const DEVELOPMENT_ADDRESS = localAddress(DEVELOPMENT_PORT);

export const METADATA_FILES = { en: "functions.json", it: "functions.it.json" } as const;

/** What the user typed, as the address of a folder that other computers can reach. */
export function readAddress(typed: string): string {
  const example = "such as https://example.com/rc/";
  if (!/^https:\/\//i.test(typed) || !URL.canParse(typed)) {
    throw new Error(`"${typed}" is not an HTTPS address, and Excel needs one, ${example}`);
  }
  const url = new URL(typed);
  if (url.search || url.hash || url.username || url.password || /\.(html?|xml)$/i.test(url.pathname)) {
    throw new Error(`Give the address of a folder, with no file name, query or password, ${example}`);
  }
  if (/(^|\.)localhost$|^127\.[\d.]+$|^\[::1]$/.test(url.hostname)) {
    throw new Error(`Only this computer can reach ${url.host}. To try the add-in here, run: rc-excel serve`);
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** The built files that hold the add-in's own address, by name, rewritten for `address`. */
export function addressedFiles(dist: string, address: string): Map<string, string> {
  const rewritten = (file: string, to: string): [string, string] => [
    file,
    readFileSync(join(dist, file), "utf8").replaceAll(DEVELOPMENT_ADDRESS, () => to),
  ];
  // URL has already escaped every other character that XML or JSON would mind.
  return new Map([
    rewritten("manifest.xml", address.replaceAll("&", "&amp;")),
    ...Object.values(METADATA_FILES).map((file) => rewritten(file, address)),
  ]);
}
