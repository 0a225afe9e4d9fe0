import { limits } from "./limits";
import { readPage } from "./markdown";
import { reference } from "./reference";
import { examples, fibres, unconfirmed } from "./validation";

const PARTS = { reference, limits, examples, fibres, unconfirmed };

export const GENERATED_PAGES = ["docs/functions.md", "docs/limits.md", "docs/validation.md"];

/** A page with fresh text between each pair of its markers. */
export function generated(path) {
  return readPage(path).replace(
    /<!-- generated: (\w+) -->[^]*?<!-- end -->/g,
    (_old, part) => `<!-- generated: ${part} -->\n\n${PARTS[part]()}\n\n<!-- end -->`,
  );
}
