// `npm run docs`
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./markdown";
import { generated, GENERATED_PAGES } from "./pages";

for (const path of GENERATED_PAGES) writeFileSync(join(ROOT, path), generated(path));
