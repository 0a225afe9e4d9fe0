import { readdirSync } from "node:fs";

/**
 * Every worked example. Each file here, other than this one and `sources.js`, exports a list of:
 * - `source`, `what`: where it is published, and what is computed;
 * - `call`: the function's name and arguments, and `cell`, the [row, column] to take where it spills;
 * - `published`: the printed value;
 * - `right`, `reason`: where the print is a slip or is rounded on the way, the value found independently, and why;
 * - `tolerance`: how far ours may lie from `right`, or from `published` where there is none.
 */
export const EXAMPLES = readdirSync(__dirname)
  .filter((file) => file.endsWith(".js") && !/^(all|sources)\.js$|\.test\.js$/.test(file))
  .flatMap((file) => require(`./${file}`).default);
