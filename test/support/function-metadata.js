// Stands for "#function-metadata" under jest, so that tests on the sources need no build.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseTree } from "custom-functions-metadata";

const folder = join(__dirname, "../../src/functions/declarations");

export default readdirSync(folder).flatMap(
  (file) => parseTree(readFileSync(join(folder, file), "utf8"), file).functions,
);
