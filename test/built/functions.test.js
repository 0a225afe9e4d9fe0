import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CATALOGUE } from "../../src/functions/catalogue";
import { HELP } from "../../src/locale/help";
import { DIST } from "../../tools/paths";
import { asRanges, builtScript, loadFunctions } from "../../tools/test/built-functions";
import { cells } from "../support/formulas";

const script = builtScript(DIST);
const built = loadFunctions(script);
const [english, italian] = ["functions.json", "functions.it.json"].map((file) =>
  JSON.parse(readFileSync(join(DIST, file), "utf8")),
);

test("functions.js, with no DOM and no other file, registers every function of the metadata", () => {
  const names = [...CATALOGUE.keys()].sort();
  expect([...built.keys()].sort()).toEqual(names);
  expect(english.functions.map(({ id }) => id).sort()).toEqual(names);
});

test.each(english.functions)("the built $name answers its example as the sources do", ({ id, parameters }) => {
  const { example } = HELP[id];
  expect(built.get(id)(...asRanges(example, parameters.length))).toEqual(cells(id, ...example));
});

test("the metadata lets no data type or error into an argument", () => {
  expect(Object.keys(english)).toEqual(["functions"]);
  expect(Object.keys(italian)).toEqual(["functions"]);
});

test("each function links to its own place on the help page", () => {
  for (const { name, helpUrl } of english.functions) expect(helpUrl).toBe(`https://localhost:3000/help.html#${name}`);
});

test("the Italian metadata differs from the English in its tooltips alone", () => {
  const bare = (metadata) => JSON.stringify(metadata, (key, value) => (key === "description" ? undefined : value));
  expect(bare(italian)).toBe(bare(english));
  for (const { name, description, parameters } of italian.functions) {
    const help = HELP[name];
    expect(description).toBe(help.description);
    const tooltips = [...Object.values(help.parameters), help.options, help.out].filter(Boolean);
    expect(parameters.map((parameter) => parameter.description)).toEqual(tooltips);
  }
});
