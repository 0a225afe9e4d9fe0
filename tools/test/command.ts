import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { generateCertificates } from "office-addin-dev-certs";
import type { Serving } from "../cli/servers";

interface Reply {
  readonly status: number | undefined;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: string;
}

/** Starts a serving command of `bin`, and waits for the address that it prints. */
export function startCommand(bin: string, args: readonly string[]): Promise<Serving> {
  const child = spawn(process.execPath, [bin, ...args], { stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    child.once("exit", (code) => reject(new Error(`rc-excel ${args[0]} ended with code ${code}.`)));
    child.stdout.on("data", (output) => {
      const address = /https?:\/\/\S+/.exec(String(output))?.[0];
      if (address) resolve({ address, close: () => child.kill() });
    });
  });
}

/** Certificate files for localhost, which nothing is told to trust: the options of `rc-excel serve`, and the authority. */
export async function makeCertificate(folder: string): Promise<{ options: string[]; ca: Buffer }> {
  const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => join(folder, name));
  await generateCertificates(ca, cert, key);
  return { options: ["--cert", cert, "--key", key], ca: readFileSync(ca) };
}

/** `path` is sent as it is written. HTTPS is verified against `ca`. */
export async function get(address: string, path: string, ca?: Buffer): Promise<Reply> {
  const request = (address.startsWith("https") ? https : http).get(address, { path, ca, agent: false });
  const [response] = (await once(request, "response")) as [http.IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
