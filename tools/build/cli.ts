import { join } from "node:path";
import { build } from "esbuild";
import { DIST, ROOT } from "../paths";

/** The `rc-excel` command. Its packages are the `dependencies` of package.json, so they stay outside. */
export async function buildCli(): Promise<void> {
  await build({
    entryPoints: [join(ROOT, "tools", "cli", "main.ts")],
    absWorkingDir: ROOT,
    outfile: join(DIST, "cli.js"),
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    supported: { "dynamic-import": false },
    logLevel: "warning",
  });
}
