import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { CACHE } from "../paths";

/** `npm start` serves while this file exists. A stored process id could outlive its process and name another. */
const MARKER = join(CACHE, "running");

const POLL_MS = 200;

/** Settles on Ctrl+C or `npm stop`. */
export async function untilStopped(): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(MARKER, "");
  process.once("SIGINT", stop).once("SIGTERM", stop);
  while (existsSync(MARKER)) await setTimeout(POLL_MS);
}

/** False if nothing was running. */
export function stop(): boolean {
  const running = existsSync(MARKER);
  rmSync(MARKER, { force: true });
  return running;
}
