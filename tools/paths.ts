import { join } from "node:path";

/** The checkout, or the installed package: this code runs from `tools/` in one and from `dist/cli.js` in the other. */
export const ROOT = join(__dirname, "..");
export const DIST = join(ROOT, "dist");
export const CACHE = join(ROOT, ".cache");
export const MANIFEST = join(ROOT, "manifest.xml");
