import { CATALOGUE } from "../../src/functions/catalogue";
import { functionEntries, search } from "../../src/taskpane/functions/entries";
import { browserSeparators, exampleText } from "../../src/taskpane/functions/formula-text";

const entries = functionEntries();
const found = (query) => search(entries, query).map(({ name }) => name);

test("every function has an entry", () => {
  expect(entries.map(({ name }) => name).sort()).toEqual([...CATALOGUE.keys()].sort());
});

test("a search reads both languages, ignores accents and puts names first", () => {
  expect(found("=rc.steel(")[0]).toBe("RC.STEEL");
  expect(found("snervamento")).toContain("RC.STEEL");
  expect(found("YIELD strength")).toContain("RC.STEEL");
  expect(found("proprieta calcestruzzo")).toContain("RC.CONCRETE");
  expect(found("zzzz")).toEqual([]);
});

test("an example is written with the user's separators, and its tables as ranges", () => {
  const example = [1.5, 'Ø8/20"', null, [[1, 2]], [["x"], [2]]];
  expect(exampleText("RC.X", example, browserSeparators("it-IT")).formula).toBe('=RC.X(1,5;"Ø8/20""";;A1:B1;A3:A4)');
  expect(exampleText("RC.X", example, browserSeparators("en-US")).formula).toBe('=RC.X(1.5,"Ø8/20""",,A1:B1,A3:A4)');
});
