import { evaluate } from "../../../src/functions/evaluate";
import { cells, expectNear, refusal } from "../../support/formulas";

/** A range from lines of `a|b|c`, with numbers as numbers and blanks as 0. */
const range = (...lines) => lines.map((line) => line.split("|").map((cell) => (isNaN(cell) ? cell : Number(cell))));
const loads = (table, options, out) => cells("RC.LOADS", table, options, out);
const shown = (table, options) =>
  evaluate("RC.LOADS", table, options).map((row) => row.map((cell) => cell.code ?? cell));

const SAP = range(
  "TABLE:  Element Forces - Frames|||||||||||",
  "Frame|Station|OutputCase|CaseType|StepType|P|V2|V3|T|M2|M3|FrameElem",
  "Text|m|Text|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m|Text",
  "2|0|SLU1|Combination||-700|20|30|4|-50|60|2-1",
  "|||||||||||",
  "2|1.5|INV|Combination|Max|10|0|0|0|0|-5|2-1",
);

test("SAP2000", () => {
  expect(loads(SAP)).toEqual([
    ["2 · 0 · SLU1", 700, 60, -50, 20, 30, 4],
    ["2 · 1.5 · INV · Max", -10, -5, 0, 0, 0, 0],
  ]);
  expect(loads(SAP, null, [["envelope", "n"]])).toEqual([
    [false, 700],
    [true, -10],
  ]);
});

test("ETABS, in N and mm", () => {
  const table = range(
    "Story|Column|Unique Name|Output Case|Case Type|Station|P|V2|V3|T|M2|M3",
    "|||||mm|N|N|N|N-mm|N-mm|N-mm",
    "Story2|C4|17|Comb1|Combination|2700|-700000|20000|30000|4e6|-5e7|6e7",
  );
  expect(loads(table)).toEqual([["Story2 · C4 · Comb1 · 2700", 700, 60, -50, 20, 30, 4]]);
});

test("Midas", () => {
  const table = range(
    "Elem|Load|Part|Axial (kN)|Shear-y (kN)|Shear-z (kN)|Torsion (kN*m)|Moment-y (kN·m)|Moment-z (tonf*m)",
    "12|cLCB1(max)|I[12]|-700|30|20|4|60|0",
  );
  expect(loads(table)).toEqual([["12 · cLCB1(max) · I[12]", 700, 60, 0, 20, 30, 4]]);
  expect(loads(table, null, "envelope")).toEqual([[true]]);
});

test.each([
  ["Comb|N|Mx|V", "SLU|700|60|20"],
  ["caso|ned|MED|v_ed", "SLU|700|60|20"],
  ["Comb|N Ed [ kN ]|Mx,Ed (kN m)|Vy,Ed kN", "SLU|700,0|60 kNm|20"],
  ["Comb|Nsd [daN]|Msd [daNcm]|T [daN]", "SLU|70000|600000|2000"],
  ["Comb|N_kN|Momento flettente|Taglio", "SLU|700|60|20"],
  ["V|M|Combinazione|N|Note|MRd [kNm]", "20|60|SLU|700|vedi sopra|250"],
  ["Pilastro P3|||", "N|sforzo normale||", "Comb|N|M|V", "|[kN]|[kNm]|[kN]", "SLU|700|60|20"],
  ["N.|N|M|V", "SLU|700|60|20"],
])("typed by hand: %s", (...lines) => expect(loads(range(...lines))).toEqual([["SLU", 700, 60, 0, 20, 0, 0]]));

test("tonnes are 9.80665 kN, and rows without a name are numbered", () => {
  const [[label, N, Mx]] = loads(range("N [t]|M [kgm]", "10|1000"));
  expect(label).toBe("1");
  expectNear(N, 98.0665);
  expectNear(Mx, 9.80665);
});

test("tableSign says what the table means; sign, what the result means", () => {
  const N = (heading, options) => loads(range(`${heading}|M`, "100|5"), options, "N")[0][0];
  expect([N("N"), N("P"), N("N", "tableSign=trazione"), N("P", "tableSign=compression")]).toEqual([
    100, -100, -100, 100,
  ]);
  expect([N("N", "sign=tension"), N("P", "sign=tension")]).toEqual([-100, 100]);
  expect(N("Sforzo normale", "tableSign=compressione")).toBe(100);
});

test("an unreadable force is an error in its row, never a zero", () => {
  const table = range("Comb|N|M", "a|n/a|5", "b|#N/A|3 mm", "#REF!|7|", "d|1|2");
  table[4][1] = "1.250";
  table[4][2] = { type: "Entity" };
  expect(shown(table).map((row) => row.slice(0, 3))).toEqual([
    ["a", "#VALUE!", 5],
    ["b", "#N/A", "#VALUE!"],
    ["#VALUE!", 7, 0],
    ["d", "#VALUE!", "#VALUE!"],
  ]);
  expect(evaluate("RC.LOADS", table)[3][1].message).toMatch(/^table = "1.250": N in row 5 could be 1250 or 1.25\./);
  expect([shown(table, "decimal=point")[3][1], shown(table, "decimal=comma")[3][1]]).toEqual([1.25, 1250]);
});

test("a header repeated on each page is skipped", () => {
  expect(loads(range("C|N|M", "|kN|kNm", "a|1|2", "C|N|M", "|kN|kNm", "b|3|4"), null, "N")).toEqual([[1], [3]]);
});

test.each([
  ["noForceHeader", "1|SLU|-700|20"],
  ["noLoads", "N|M", "kN|kNm"],
  ["repeatedForce", "N|M|M3", "1|2|3"],
  ["repeatedForce", "N|P", "1|2"],
  ["unknownForce", "N|Mx|My|Mz", "1|2|3|4"],
  ["unknownForce", "FX|FY|MX|MY", "1|2|3|4"],
  ["unknownForce", "N|Coppia [kNm]", "1|2"],
  ["unknownForce", "N|M|Spinta", "kN|kNm|kN", "1|2|3"],
  ["shearOrTorsion", "N|M|T", "1|2|3"],
  ["unknownForceUnit", "N [kN/m]|M", "1|2"],
  ["unknownForceUnit", "N|M", "kN|kN", "1|2"],
  ["unknownForceUnit", "N|M", "tonnellate|boh", "1|2"],
  ["unknownForceUnit", "N [kN]|M [kNm]", "daN|kNm", "1|2"],
  ["missingForceUnit", "N [daN]|M", "1|2"],
  ["missingForceUnit", "Unità: daN, cm|", "N|M", "1|2"],
  ["unknownTableSign", "Axial force|M", "1|2"],
  ["unknownTableSign", "Pilas.|Cmb|N|V2|M3", "1|1|-5|2|3"],
  ["secondTable", "N|M", "1|2", "M|N", "3|4"],
  ["secondTable", "N|M", "kN|kNm", "1|2", "N|M", "daN|daNm", "3|4"],
])("%s: %s", (reason, ...lines) => {
  expect(refusal("RC.LOADS", range(...lines))).toMatchObject({ reason, argument: "table" });
});

test("all shows how the header was read", () => {
  expect(loads(SAP, null, "all")[0]).toEqual(["N", "P", "KN", "Axial force, read as positive in tension", ""]);
});

test("past the limit of rows the refusal names it", () => {
  const table = [["N", "M"], ...new Array(100_001).fill([1, 2])];
  expect(refusal("RC.LOADS", table).advice).toMatch(/100000 loads/);
});

test("past the limit of columns the refusal names it", () => {
  expect(refusal("RC.LOADS", [new Array(201).fill("note")]).advice).toMatch(/200 filled columns/);
});
