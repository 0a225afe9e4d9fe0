import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildDemo } from "./build/demo";
import { writeMetadata } from "./build/metadata";
import { runWebpack } from "./build/webpack";
import { DIST, ROOT } from "./paths";

async function buildFunctions(): Promise<void> {
  await runWebpack("functions");
  writeMetadata();
}

async function buildAddin(): Promise<void> {
  rmSync(join(DIST, "pane"), { recursive: true, force: true });
  await runWebpack("addin");
}

const PARTS: Record<string, () => Promise<void>> = { functions: buildFunctions, addin: buildAddin, demo: buildDemo };

/** `--only addin` or `--only demo` builds that part and the functions, which every part needs. */
export async function main(args: string[]): Promise<void> {
  const { only } = parseArgs({ args, options: { only: { type: "string" } } }).values;
  if (only && !(only in PARTS)) throw new Error(`--only takes one of: ${Object.keys(PARTS).join(", ")}.`);
  if (!only) rmSync(DIST, { recursive: true, force: true });
  if (existsSync(join(ROOT, "assets"))) cpSync(join(ROOT, "assets"), join(DIST, "assets"), { recursive: true });
  for (const part of only ? new Set(["functions", only]) : Object.keys(PARTS)) {
    const start = performance.now();
    await PARTS[part]();
    console.log(`Built ${part} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
}
