import { copyFileSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { DIST, ROOT } from "../paths";
import { writeNotices } from "./notices";

/** The browser spreadsheet. Webpack takes a minute and a half over Univer, and esbuild a few seconds. */
export async function buildDemo(): Promise<void> {
  if (!existsSync(join(ROOT, "demo", "main.ts"))) return;
  const outdir = join(DIST, "demo");
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["demo/main.ts"],
    outdir,
    bundle: true,
    metafile: true,
    splitting: true,
    format: "esm",
    target: "es2020",
    minify: true,
    legalComments: "none",
    logLevel: "warning",
  });
  copyFileSync(join(ROOT, "demo", "index.html"), join(outdir, "index.html"));
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  writeNotices(
    outdir,
    bundled.map((file) => join(ROOT, file)),
  );
}
