import { readdirSync } from "node:fs";
import { join } from "node:path";
import { LONGEST_MESSAGE } from "../../src/functions/calling/limits";
import { shortened } from "../../src/functions/calling/message";
import { CATALOGUE } from "../../src/functions/catalogue";
import { MESSAGES } from "../../src/locale/messages";
import { OPTION_KEYS } from "../../src/notation/options/keys";
import { keyword } from "../../src/notation/text";

/** The keys of every table named `suffix` that the files of a folder export. */
function keysIn(folder, suffix, total) {
  const path = join(__dirname, "../../src", folder);
  const tables = readdirSync(path).flatMap((file) => Object.entries(require(join(path, file))));
  return tables.flatMap(([name, table]) => (name.endsWith(suffix) && table !== total ? Object.keys(table) : []));
}

const PLACEHOLDER = /\{\w+(?::\w+)?\}/g;
const NAMES = [...Object.keys(OPTION_KEYS), ...[...CATALOGUE.values()].flatMap(({ parameterNames }) => parameterNames)];
const LONGEST_NAME = Math.max(...NAMES.map(({ length }) => length));
const LONGEST_PREFIX = LONGEST_NAME + ` = "${shortened("x".repeat(999))}": `.length;

test.each(Object.entries(MESSAGES))("%s fits in an error, with the same facts in both languages", (_, { en, it }) => {
  const facts = (template) => [...new Set(template.match(PLACEHOLDER))].sort();
  expect(facts(it)).toEqual(facts(en));
  for (const template of [en, it]) {
    expect(LONGEST_PREFIX + template.replace(PLACEHOLDER, "-12345 kNm").length).toBeLessThanOrEqual(LONGEST_MESSAGE);
  }
});

test("no two families share a problem code", () => {
  expect(keysIn("locale/messages", "_MESSAGES", MESSAGES).sort()).toEqual(Object.keys(MESSAGES).sort());
});

test("no two option keys are spelled alike", () => {
  const spellings = keysIn("notation/options", "_KEYS", OPTION_KEYS).map(keyword);
  expect(spellings.sort()).toEqual([...new Set(Object.keys(OPTION_KEYS).map(keyword))].sort());
});
