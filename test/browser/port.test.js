import { areaAt } from "./support/addresses";
import { openExcel } from "./support/excel";
import { useBrowser } from "./support/harness";
import { cellAt, EVERYTHING, planOf } from "./support/plans";
import { openSpreadsheet } from "./support/spreadsheet";

const site = useBrowser();

/** What a user does, on each side. Addresses name their sheet. */
async function inExcel() {
  const excel = await openExcel(site);
  const { workbook } = excel;
  const sheetOf = (address) => workbook.sheet(areaAt(address).sheet);
  return {
    port: await excel.port(),
    sheetNames: () => workbook.sheets.map(({ name }) => name),
    enter: (address, entry, result) => sheetOf(address).type(address, entry, result),
    formatAsText(address) {
      const { row, column } = areaAt(address);
      sheetOf(address).at(row, column).numberFormat = "@";
    },
    merge(address) {
      const { sheet, ...area } = areaAt(address);
      workbook.sheet(sheet).merges.push(area);
    },
    select: (address) => workbook.select(address),
    selectColumnB: (sheet) => workbook.select(`${sheet}!B1:B1048576`),
    setEditing: (editing) => (workbook.editing = editing),
    protectSheet: (name) => (workbook.sheet(name).protected = true),
    protectWorkbook: (on) => (workbook.protected = on),
    chartCount: () => excel.sheet.charts.length,
  };
}

async function inUniver() {
  const spreadsheet = await openSpreadsheet(site);
  const { page } = spreadsheet;
  return {
    ...spreadsheet,
    enter: (address, entry) => spreadsheet.type(address, String(entry)).then(spreadsheet.calculated),
    formatAsText: (address) => spreadsheet.onRange(address, "setNumberFormat", "@"),
    merge: (address) => spreadsheet.onRange(address, "merge"),
    selectColumnB: (sheet) => spreadsheet.select(`${sheet}!B1:B1000`),
    setEditing: (editing) => (editing ? spreadsheet.type("Z1", "x", { enter: false }) : page.keyboard.press("Escape")),
    protectSheet: (name) =>
      page.evaluate(async (name) => {
        const permission = window.rcDemo.workbook.getSheetByName(name).getWorksheetPermission();
        await permission.protect();
        await permission.setReadOnly();
      }, name),
    protectWorkbook: (on) => page.evaluate((on) => void window.rcDemo.workbook.setEditable(!on), on),
    chartCount: () => spreadsheet.calculated().then(() => spreadsheet.charts.count()),
  };
}

describe.each([
  ["Excel", inExcel],
  ["the browser spreadsheet", inUniver],
])("the workbook port on %s", (_, open) => {
  let user, port, sheet;
  const on = (address) => `${sheet}!${address}`;
  const read = (address) => port.readComputed(sheet, areaAt(address));
  const insert = (address, plan, overwrite) => port.insertAt({ ...areaAt(address), sheet }, plan, overwrite);
  const refusal = (promise) => promise.then(() => "accepted").catch(({ fault, detail }) => `${fault} ${detail}`.trim());

  beforeAll(async () => {
    user = await open();
    port = user.port;
  });

  beforeEach(async () => {
    sheet = await port.addSheet(planOf({ name: "Blank" }));
  });

  test("writes a plan on a new sheet, shows it, and reads it once computed", async () => {
    sheet = await port.addSheet(EVERYTHING);
    expect(await port.activeCell()).toEqual({ sheet: "Plan", row: 0, column: 0 });
    expect(await read("A1:B7")).toEqual([
      ["Title", ""],
      ["C25/30", 1.25],
      ["", ""],
      [200, 28],
      [400, 38],
      [600, 48],
      ["", ""],
    ]);
    expect(await user.chartCount()).toBe(1);
  });

  test("gives each sheet a name that is free and allowed", async () => {
    const name = "Trave 1/2: piano primo, lato nord [rev?]";
    expect(await Promise.all([name, name.toUpperCase()].map((name) => port.addSheet(planOf({ name }))))).toEqual([
      "Trave 1 2 piano primo, lato nor",
      "TRAVE 1 2 PIANO PRIMO, LATO N 2",
    ]);
  });

  test("keeps text as text", async () => {
    const texts = ["=A1", "-SLU", "+1", "8/20", "'x", "0012", "1e3", "TRUE", "50%", " a ", '"q"', "@x"];
    await insert("B2", planOf({ cells: texts.map((text, column) => ({ row: 0, column, text })) }));
    expect(await read("B2:M2")).toEqual([texts]);
  });

  test("lets a text cell be given a formula or a number", async () => {
    await insert("A1", planOf({ cells: [cellAt("A1", { text: "Ø8/20" }), cellAt("B1", { text: "0012" })] }));
    await user.enter(on("A1"), "=RC.AREA(500)");
    await user.enter(on("B1"), "30");
    expect(await read("A1:B1")).toEqual([[500, 30]]);
  });

  test("writes a formula as a formula, even into a cell formatted as text", async () => {
    await user.formatAsText(on("C3"));
    await insert("C3", planOf({ cells: [cellAt("A1", { formula: "=RC.AREA(500)" })] }));
    expect(await read("C3")).toEqual([[500]]);
  });

  test("reads an error as its name, and a truth value as one", async () => {
    await insert("A1", planOf({ cells: [cellAt("A1", { formula: '=RC.AREA("nonsense")' })] }));
    await user.enter(on("B1"), "TRUE");
    expect(await read("A1:B1")).toEqual([["#VALUE!", true]]);
  });

  test.each([
    ["a value", "C4", "C4", 0],
    ["a value where a formula will spill", "D8", "D8", "mine"],
    ["a value where cells will be merged", "E3", "E3", "mine"],
    ["a value under the chart", "H9", "H9", "mine"],
    ["a formula that shows nothing", "C7", "C7", '=""', [[""]]],
    ["the spill of another formula", "B7", "C7:D7", "={1,2,3}", [[1, 2, 3]]],
    ["a spill that shows nothing", "B7", "C7", '={"a",""}', [["a", ""]]],
  ])("refuses to touch %s, and writes nothing", async (_, address, detail, ...entry) => {
    await user.enter(on(address), ...entry);
    const before = await read("A1:K15");
    expect(await refusal(insert("C3", EVERYTHING))).toBe(`occupied ${detail}`);
    expect(await read("A1:K15")).toEqual(before);
    expect(await user.chartCount()).toBe(0);
  });

  test("writes around a filled cell that it does not touch", async () => {
    await user.enter(on("C5"), "mine");
    await insert("C3", EVERYTHING);
    expect(await read("C3:C6")).toEqual([["Title"], ["C25/30"], ["mine"], [200]]);
  });

  test("when told to overwrite, clears the way of its spills and no more", async () => {
    for (const address of ["C3", "D8", "C5", "H9"]) await user.enter(on(address), "mine");
    await insert("C3", EVERYTHING, true);
    const cells = await read("A1:H9");
    expect([cells[2][2], cells[7][3], cells[4][2], cells[8][7]]).toEqual(["Title", 48, "mine", "mine"]);
  });

  test("asks about empty merged cells, which would block a spill", async () => {
    await user.merge(on("D8:E8"));
    expect(await refusal(insert("C3", EVERYTHING))).toBe("occupied D8:E8");
    await insert("C3", EVERYTHING, true);
    expect(await read("D8")).toEqual([[48]]);
  });

  test("of two insertions at once, refuses the second", async () => {
    const outcomes = await Promise.all([1, 2].map(() => refusal(insert("A1", EVERYTHING))));
    expect(outcomes).toEqual(["accepted", expect.stringMatching(/^occupied A1:/)]);
  });

  test.each(["A1048570", "XFA1"])("refuses to run off the sheet from %s", async (address) => {
    expect(await refusal(insert(address, EVERYTHING))).toBe(`offSheet ${address}`);
  });

  test("refuses while a cell is being edited", async () => {
    const sheets = await user.sheetNames();
    await user.setEditing(true);
    const outcomes = [await refusal(insert("A1", EVERYTHING)), await refusal(port.addSheet(EVERYTHING))];
    await user.setEditing(false);
    expect(outcomes.map((outcome) => outcome.split(" ")[0])).toEqual(["editing", "editing"]);
    expect([await user.sheetNames(), await read("A1")]).toEqual([sheets, [[""]]]);
  });

  test("refuses a protected sheet", async () => {
    await user.protectSheet(sheet);
    expect(await refusal(insert("A1", EVERYTHING, true))).toBe(`protected ${sheet}`);
    expect(await read("A1")).toEqual([[""]]);
  });

  test("refuses to add a sheet to a protected workbook", async () => {
    const sheets = await user.sheetNames();
    await user.protectWorkbook(true);
    const outcome = await refusal(port.addSheet(EVERYTHING));
    await user.protectWorkbook(false);
    expect([outcome, await user.sheetNames()]).toEqual(["protected", sheets]);
  });

  test("fails clearly on a sheet that is gone", async () => {
    expect(await refusal(port.insertAt({ sheet: "Gone", row: 0, column: 0 }, EVERYTHING))).toMatch(/^failed /);
  });

  test("cuts a whole column to its filled part", async () => {
    await insert("A3", planOf({ cells: ["A1", "B2", "B4", "C9"].map((text) => cellAt(text, { text })) }));
    await user.selectColumnB(sheet);
    expect(await port.readSelection()).toEqual({ sheet, row: 3, column: 1, values: [["B2"], [""], ["B4"]] });
  });

  test("reads an empty selection as no rows", async () => {
    await user.select(on("D5:E6"));
    expect(await port.readSelection()).toEqual({ sheet, row: 4, column: 3, values: [] });
    expect(await port.activeCell()).toEqual({ sheet, row: 4, column: 3 });
  });

  test("refuses to read too much", async () => {
    expect(await refusal(read("A1:Z100000"))).toBe("tooLarge A1:Z100000");
  });

  test("says how a decimal is typed", async () => {
    expect(await port.describe()).toMatchObject({ decimalSeparator: "." });
  });
});
