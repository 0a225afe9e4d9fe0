import { createHash } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { addressedFiles } from "./address";
import { siteVersion } from "./site-version";

const RECORD = "rc-excel-site.json";

/** What the last run wrote in a folder: the only files that the next may replace. */
interface SiteRecord {
  readonly version?: string;
  /** SHA-256 by path. */
  readonly files: Readonly<Record<string, string>>;
}

function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** A link is not followed. */
function entryAt(folder: string, name: string): Stats | undefined {
  try {
    return lstatSync(join(folder, name));
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

function readRecord(folder: string): SiteRecord {
  const path = join(folder, RECORD);
  if (!existsSync(path)) return { files: {} };
  try {
    const { version, files } = JSON.parse(readFileSync(path, "utf8"));
    const inside = Object.keys(files).every((name) => !name.split(/[\\/]/).includes(".."));
    if (inside && /^\d+(\.\d+){3}$/.test(version)) return { version, files };
  } catch {
    // Refused below, as any other file of that name is.
  }
  throw new Error(`${path} is not as rc-excel left it. Nothing was written: choose another folder.`);
}

function siteFiles(dist: string, address: string, version: string, demo: boolean): Map<string, string | Buffer> {
  const addressed = addressedFiles(dist, address);
  const names = readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((name) => name !== "cli.js" && (demo || !name.startsWith(`demo${sep}`)))
    .filter((name) => lstatSync(join(dist, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"));
  const versioned = (name: string): string | undefined =>
    addressed.get(name)?.replace(/<Version>.*?<\/Version>/, `<Version>${version}</Version>`);
  return new Map(names.map((name) => [name, versioned(name) ?? readFileSync(join(dist, name))]));
}

/** Writes the add-in as a static site for `address`, or nothing if a file of the user's is in the way. Gives its version. */
export function writeSite(dist: string, address: string, folder: string, { demo = false } = {}): string {
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new Error(`${folder} is a file, not a folder.`);
  if ((folder + sep).startsWith(dist + sep)) throw new Error(`Choose a folder outside ${dist}.`);
  const last = readRecord(folder);
  const version = siteVersion(new Date(), last.version);
  const files = siteFiles(dist, address, version, demo);

  const isOurs = (name: string): boolean =>
    entryAt(folder, name)?.isFile() === true && hashOf(readFileSync(join(folder, name))) === last.files[name];
  const folders = new Set([...files.keys()].map(dirname).filter((name) => name !== "."));
  const inTheWay = [
    ...[...folders].filter((name) => entryAt(folder, name)?.isDirectory() === false),
    ...[...files.keys()].filter((name) => entryAt(folder, name) && !isOurs(name)),
  ];
  if (inTheWay.length > 0) {
    throw new Error(
      `Nothing was written: ${folder} holds files that rc-excel did not write, or that have been changed since.\n` +
        `Move them, or choose another folder:\n  ${inTheWay.join("\n  ")}`,
    );
  }

  for (const name of Object.keys(last.files).filter(isOurs)) rmSync(join(folder, name));
  // The record goes first, so that a run that is cut short can be repeated.
  const hashes = Object.fromEntries([...files].map(([name, content]) => [name, hashOf(content)]));
  for (const [name, content] of [[RECORD, JSON.stringify({ version, files: hashes }, null, 2)] as const, ...files]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return version;
}
