import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildCli } from "./build/cli";
import { buildDemo } from "./build/demo";
import { writeMetadata } from "./build/metadata";
import { writeNotices } from "./build/notices";
import { runWebpack } from "./build/webpack";
import { DIST, MANIFEST, ROOT } from "./paths";

const PARTS = ["functions", "addin", "demo", "cli"];

async function timed<T>(part: string, build: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const result = await build();
  // Standard output belongs to `npm pack --json`, which runs this build.
  console.error(`Built ${part} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  return result;
}

/** `--only <part>` builds that part and the functions, which the others need. */
export async function main(args: string[]): Promise<void> {
  const { only } = parseArgs({ args, options: { only: { type: "string" } } }).values;
  if (only && !PARTS.includes(only)) throw new Error(`--only takes one of: ${PARTS.join(", ")}.`);
  const wanted = (part: string): boolean => !only || only === part;
  if (!only) rmSync(DIST, { recursive: true, force: true });
  cpSync(join(ROOT, "assets"), join(DIST, "assets"), { recursive: true });
  cpSync(MANIFEST, join(DIST, "manifest.xml"));

  const inFunctions = await timed("functions", () => runWebpack("functions"));
  writeMetadata();
  if (wanted("addin")) {
    rmSync(join(DIST, "pane"), { recursive: true, force: true });
    const inPane = await timed("addin", () => runWebpack("addin"));
    writeNotices(DIST, [...inFunctions, ...inPane]);
  }
  if (wanted("demo")) await timed("demo", buildDemo);
  if (wanted("cli")) await timed("cli", buildCli);
}
