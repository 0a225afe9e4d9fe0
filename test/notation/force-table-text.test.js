import { readForceTable } from "../../src/notation/force-table/table";
import { gridOfBytes, gridOfText } from "../../src/notation/force-table/text";
import { DEFAULT_OPTIONS } from "../../src/notation/options/keys";
import { orProblem } from "../../src/notation/problems";
import { cells } from "../support/formulas";

const TITLE = "TABLE:  Element Forces - Frames";
const LINES = [
  ["Frame", "OutputCase", "P", "V2", "M3"],
  ["Text", "Text", "KN", "KN", "KN·m"],
  ["2", "SLU1", "-778.091", "5.25", "13.88"],
  ["3", "Sisma più", "1250.5", "0", "-57.125"],
];
const LOADS = [
  ["2 · SLU1", 778.091, 13.88, 0, 5.25, 0, 0],
  ["3 · Sisma più", -1250.5, -57.125, 0, 0, 0, 0],
];

const written = (delimiter, field = (text) => text) =>
  LINES.map((line) => line.map(field).join(delimiter)).join("\r\n");
const withCommas = (text) => text.replace(/(\d)\./, "$1,");
const loadsOf = (grid) =>
  cells("RC.LOADS", grid).map((row) => row.map((cell) => (cell.toFixed ? +cell.toFixed(9) : cell)));
const forcesOf = (text) =>
  readForceTable(gridOfText(text), DEFAULT_OPTIONS).loads.map(({ forces: { N, Mx } }) => [N, Mx]);

const FORMS = {
  commas: written(","),
  tabs: written("\t"),
  "semicolons and decimal commas": written(";", withCommas),
  "quoted decimal commas": written(",", (text) => `"${withCommas(text)}"`),
  "thousands separators": written(";", withCommas).replace("1250,5", "1.250,5"),
  "padded fields": written(" ; "),
  "a title and empty rows": `sep=;\n${TITLE}, a, b, c, d, e\n\n${written(";").replace(/\r\n/g, "\n;;;;\n")}\n\n`,
  "old Mac line ends": written(",").replace(/\n/g, ""),
  "a ruled table": `\`\`\`\n${written("|").replace("\r\n", "\n---|---|---|---|---\n")}\n\`\`\``,
};

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252, with its dash as the minus": (text) => Buffer.from(text.replace("-57", "\x9657"), "latin1"),
};

describe.each(Object.keys(FORMS))("%s", (form) => {
  test.each(Object.keys(ENCODINGS))("in %s reads as the clean table", (encoding) => {
    expect(loadsOf(gridOfBytes(ENCODINGS[encoding](FORMS[form])))).toEqual(LOADS);
  });
});

test("one stray zero byte does not make a file UTF-16", () => {
  expect(cells("RC.LOADS", gridOfBytes(Buffer.from("Comb;N;M\na\0;1;2")), null, "N")).toEqual([[1]]);
});

test("1.250 is read only where the other numbers settle it", () => {
  expect(forcesOf("N;M\n1.250;2,5")).toEqual([[1250e3, 2.5e6]]);
  expect(forcesOf("N;M\n1.250;2.5")).toEqual([[1250, 2.5e6]]);
  expect(forcesOf("N;M\n1.250;2")[0][0].code).toBe("ambiguousForce");
  expect(forcesOf("N;M\n1.250;2,5\n3.5;1")[0][0].code).toBe("ambiguousForce");
});

test.each(["N,M\n778,09,13,88", 'C;N;M\n"a;1;2\nb;3;4'])("the slipped line of %j is refused", (text) => {
  expect(orProblem(() => gridOfText(text))).toMatchObject({ code: "raggedLine", facts: { row: 2 } });
});

test("a force cut off the end of a file is unreadable, not zero", () => {
  expect(forcesOf("C;N;M\na;1;2\nb;3")[1][1].code).toBe("unreadableForce");
});

test("a text is read up to the size of a worksheet, and refused past it", () => {
  const withFields = (count) => `N;M${";".repeat(count - 2)}\n1;2`;
  expect(forcesOf(withFields(16_384))).toEqual([[1e3, 2e6]]);
  expect(orProblem(() => gridOfText(withFields(16_385)))).toMatchObject({ code: "largerThanSheet" });
  expect(orProblem(() => gridOfText(`N;M\n1;2${"\n".repeat(1_048_575)}`))).toMatchObject({ code: "largerThanSheet" });
});

test("short lines under a wide header are refused before they are filled out", () => {
  // Filled out, they would be over three thousand million cells.
  const text = `N;M${";".repeat(16_000)}${"\n1".repeat(200_000)}`;
  expect(orProblem(() => gridOfText(text))).toMatchObject({ code: "tableTextTooLong" });
});

test("the table says what was understood", () => {
  const table = readForceTable(gridOfText(`${TITLE}\nCase;P [daN];M3 [daNm];Note\nENV Max;1;2;x`), DEFAULT_OPTIONS);
  expect(table).toMatchObject({
    headerRow: 1,
    axialSign: "tension",
    columns: [
      { force: "N", index: 1, unit: "daN", unitAssumed: false },
      { force: "Mx", index: 2, unit: "daNm" },
    ],
    labelColumns: [{ heading: "Case" }],
    ignoredColumns: [{ heading: "Note" }],
    loads: [{ row: 2, envelope: true, forces: { N: -10, Mx: 20000 } }],
  });
});
