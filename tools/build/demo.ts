import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { DIST, ROOT } from "../paths";
import { writeNotices } from "./notices";

/**
 * Univer's renderer can load TeX hyphenation patterns for 77 languages, some of which are under the GPL. They are for
 * its word processor: cells are not hyphenated.
 */
const withoutHyphenation: Plugin = {
  name: "without-hyphenation",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/.+\.js$/ }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("engine-render") ? { path: "patterns", namespace: "empty" } : null,
    );
    onLoad({ filter: /^patterns$/, namespace: "empty" }, () => ({ contents: "export {};" }));
  },
};

/** The browser spreadsheet. Webpack takes a minute and a half over Univer, and esbuild a few seconds. */
export async function buildDemo(): Promise<void> {
  const outdir = join(DIST, "demo");
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["demo/main.ts"],
    outdir,
    bundle: true,
    metafile: true,
    plugins: [withoutHyphenation],
    splitting: true,
    format: "esm",
    target: "es2020",
    minify: true,
    legalComments: "eof",
    logLevel: "warning",
  });
  copyFileSync(join(ROOT, "demo", "index.html"), join(outdir, "index.html"));
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  writeNotices(
    outdir,
    bundled.map((file) => join(ROOT, file)),
  );
}
