import { forceTablePlan } from "../../src/sheets/inserts";
import { COLUMN_WIDTH, PAGE_COLUMNS } from "../../src/sheets/kit/look";
import { COLUMN, destination } from "../sheets/samples";
import { areaAt } from "./support/addresses";
import { openExcel } from "./support/excel";
import { useBrowser } from "./support/harness";
import { cellAt, EVERYTHING, planOf } from "./support/plans";

const site = useBrowser();
let excel, port;

beforeAll(async () => {
  excel = await openExcel(site);
  port = await excel.port();
});

beforeEach(() => {
  excel.workbook.sheets.length = 0;
  excel.workbook.active = excel.workbook.add("Mine");
});

const overwriteAtC3 = () => port.insertAt({ sheet: "Mine", row: 2, column: 2 }, EVERYTHING, true);
const stateOfWorkbook = () => ({
  active: excel.sheet.name,
  sheets: excel.workbook.sheets.map((sheet) => sheet.state()),
});

/** All that an overwrite at C3 could spoil: text that looks like something else, a spill, looks, a list, a chart. */
async function fillWithOwnWork() {
  await port.insertAt({ sheet: "Mine", ...areaAt("A30") }, planOf({ charts: EVERYTHING.charts }));
  const { sheet } = excel;
  sheet.type("C3", [
    ["'=A1", "'0012", "''x"],
    [12.5, true],
  ]);
  sheet.type("C6", "={1;2}", [[1], [2]]);
  sheet.type("D6", "=SUM(C6:C7)", [[3]]);
  const validation = {
    rule: { list: { source: "a,b" } },
    errorAlert: { showAlert: true, style: "Stop" },
    prompt: { message: "Choose" },
    ignoreBlanks: false,
  };
  Object.assign(sheet.at(3, 2), { numberFormat: "0%", fill: "#00FF00", size: 9, left: "#FF0000", validation });
  Object.assign(sheet.at(5, 3), { numberFormat: "@" });
  sheet.merges.push(areaAt("D8:E8"));
  sheet.highlights.push({ id: "own", area: areaAt("D1:D20") });
}

/** The simulation computes neither of the user's formulas, and Excel would once they are back. */
function stateOnceComputed() {
  const { sheet } = excel;
  sheet.show(sheet.cell("C6"), [[1], [2]]);
  sheet.show(sheet.cell("D6"), [[3]]);
  return stateOfWorkbook();
}

test("a new sheet gets its looks, lists, highlights, sizes and page", async () => {
  await port.addSheet(EVERYTHING);
  const { sheet } = excel;
  expect(sheet.cell("A1")).toMatchObject({ bold: true, size: 14, wrapText: true, horizontalAlignment: "Center" });
  expect(sheet.cell("B2")).toMatchObject({ italic: true, color: "#0000FF", fill: "#FFF8E1", numberFormat: "0.0" });
  expect(sheet.cell("B5")).toMatchObject({ top: "#808080", bottom: "#808080", left: "#808080", right: "#808080" });
  expect([sheet.cell("A7").bottom, sheet.cell("A8").bottom]).toEqual([null, "#111111"]);
  expect(sheet.cell("A2").validation).toMatchObject({
    rule: { list: { inCellDropDown: true, source: "C25/30,C30/37" } },
    errorAlert: { showAlert: false },
  });
  expect(sheet).toMatchObject({
    showGridlines: false,
    merges: [areaAt("A1:C1")],
    highlights: [{ area: areaAt("B4:B6"), formula: "=TRUE", font: { color: "#0E700E" }, fill: { color: "#DFF6DD" } }],
    columnWidths: { 0: 90, 1: 60 },
    rowHeights: { 0: 30 },
    page: {
      area: areaAt("A1:H12"),
      paperSize: "A4",
      orientation: "Landscape",
      zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      breaksAbove: [8],
    },
  });
});

test("a chart at the selection moves with its cells, and the sheet keeps its sizes and page", async () => {
  await overwriteAtC3();
  expect(excel.sheet.charts).toMatchObject([
    {
      area: areaAt("F3:J14"),
      title: { text: "Strength" },
      legend: { visible: true, position: "Bottom" },
      xAxis: { title: { text: "As" }, minimum: 0, maximum: 800 },
      yAxis: { title: { text: "fcm" }, minimum: 0, maximum: 60, reversePlotOrder: true },
      series: [
        { name: "line", x: areaAt("C6:C8"), y: areaAt("D6:D8"), line: { color: "#0F6CBD", lineStyle: "Dash" } },
        { name: "point", x: areaAt("C7"), y: areaAt("D7"), chartType: "XYScatter", markerStyle: "Diamond" },
      ],
    },
  ]);
  const { columnWidths, rowHeights, page, showGridlines } = excel.sheet;
  expect([columnWidths, rowHeights, page, showGridlines]).toEqual([{}, {}, {}, true]);
});

test("looks that Excel refuses do not cost the sheet, nor the other looks", async () => {
  excel.failAt("MarkerStyle");
  excel.failAt("PaperSize");
  await port.addSheet(EVERYTHING);
  expect(excel.sheet.charts).toMatchObject([{ title: { text: "Strength" }, yAxis: { tickLabelPosition: "Low" } }]);
  expect(excel.sheet.page.orientation).toBe("Landscape");
});

test("a page fits across A4 even if Excel does not scale it", async () => {
  await port.addSheet(EVERYTHING);
  const { left, right } = excel.sheet.page.margins;
  expect((PAGE_COLUMNS * COLUMN_WIDTH * 2.54) / 72 + left + right).toBeLessThan(21);
});

test.each([["Text"], ["ReversePlotOrder"], ["Minimum"], ["ChartType", "LineStyle"]].map((steps) => [steps]))(
  "a chart that is refused %j gives way to a note, and the cells and the other chart stay",
  async (steps) => {
    const other = { ...EVERYTHING.charts[0], title: "Other", area: areaAt("D14:H20") };
    for (const step of steps) excel.failAt(step);
    await port.addSheet({ ...EVERYTHING, charts: [...EVERYTHING.charts, other] });
    expect(excel.sheet.charts).toMatchObject([{ title: { text: "Other" }, yAxis: { reversePlotOrder: true } }]);
    expect(excel.sheet.cell("D1").value).toMatch(/^No chart here/);
    expect(excel.sheet.cell("A1").value).toBe("Title");
  },
);

test("points stay apart on a host that refuses a type for each series", async () => {
  excel.failAt("ChartType");
  await port.addSheet(EVERYTHING);
  expect(excel.sheet.charts[0].series.map(({ line }) => line.lineStyle)).toEqual(["Dash", "None"]);
});

test("says where a misleading chart is when Excel will not delete it either", async () => {
  excel.before("Text", () => excel.failAt("Delete"));
  excel.failAt("ReversePlotOrder");
  await expect(port.addSheet(EVERYTHING)).rejects.toMatchObject({ detail: "Strength", leftBehind: "Plan!D1:H12" });
});

test("a merged area that reaches in from above and the left is in the way", async () => {
  excel.sheet.type("A1", "Mine");
  excel.sheet.merges.push(areaAt("A1:C3"));
  const inserting = port.insertAt({ sheet: "Mine", ...areaAt("C3") }, EVERYTHING);
  await expect(inserting).rejects.toMatchObject({ fault: "occupied", detail: "A1:C3" });
});

const STEPS = ["Formulas", "Merge", "Bold", "Style", "Rule", "Formula", "SetPosition", "Delete", "SetValues"];

test.each([...STEPS, "ColumnWidth", "Activate"])("a failure at %s takes the new sheet away", async (step) => {
  const before = stateOfWorkbook();
  excel.failAt(step);
  await expect(port.addSheet(EVERYTHING)).rejects.toMatchObject({ fault: "failed", leftBehind: undefined });
  expect(stateOfWorkbook()).toEqual(before);
});

test.each([...STEPS, "Unmerge"])("a failure at %s restores what an overwrite replaced", async (step) => {
  await fillWithOwnWork();
  const before = stateOnceComputed();
  excel.failAt(step);
  await expect(overwriteAtC3()).rejects.toMatchObject({ fault: "failed", leftBehind: undefined });
  expect(stateOnceComputed()).toEqual(before);
});

test("editing that begins half-way is waited out, and the writing taken back", async () => {
  await fillWithOwnWork();
  const before = stateOnceComputed();
  excel.before("SetPosition", () => excel.editFor(3));
  await expect(overwriteAtC3()).rejects.toMatchObject({ fault: "editing", leftBehind: undefined });
  expect(stateOnceComputed()).toEqual(before);
});

test("editing that begins once all is written only delays the chart's looks", async () => {
  excel.before("SetValues", () => excel.editFor(2));
  await overwriteAtC3();
  expect(excel.sheet.charts).toMatchObject([{ title: { text: "Strength" }, yAxis: { reversePlotOrder: true } }]);
});

test("says where to look when the writing cannot be taken back", async () => {
  excel.before("Rule", () => (excel.sheet.protected = true));
  await expect(overwriteAtC3()).rejects.toMatchObject({ fault: "protected", leftBehind: "Mine!C3:J14" });
});

test("a sheet of the same name, made by someone else at that moment, is not deleted", async () => {
  excel.before("Add", () => excel.workbook.add("Plan"));
  await expect(port.addSheet(planOf({}))).rejects.toMatchObject({ fault: "failed" });
  expect(excel.workbook.sheets.map(({ name }) => name)).toEqual(["Mine", "Plan"]);
});

test("a long table comes in slices that the host can carry", async () => {
  excel.sheet.type("A1", "first");
  excel.sheet.type("L20000", "last");
  excel.workbook.select("A1:XFD1048576");
  const { values } = await port.readSelection();
  expect([values.length, values[0][0], values.at(-1).at(-1)]).toEqual([20_000, "first", "last"]);
});

test("a force table of 20,000 rows is written in requests that the host can carry", async () => {
  const rowAt = (i) => ({ label: `Pilastro 101, SLU ${i}`, N: 1000 + i / 7, Mx: i / 301, My: 5 - i / 701 });
  const rows = Array.from({ length: 20_000 }, (_, i) => rowAt(i));
  await port.addSheet(forceTablePlan(COLUMN, rows, destination("en")));
  const cells = excel.sheet.filled();
  const { row } = cells.find(({ value }) => value === rows[0].label);
  const written = excel.sheet.map({ row, column: 0, rows: rows.length, columns: 8 }, ({ value }) => value);
  expect(written.map(([label, , , , , N, Mx, My]) => ({ label, N, Mx, My }))).toEqual(rows);
});

test("a large area is remembered and restored in requests that the host can carry", async () => {
  const styles = [{ area: areaAt("A1:J2000"), style: { fill: "#FFF8E1", bold: true } }];
  const plan = planOf({ cells: [cellAt("J2000", { number: 1 })], styles });
  excel.sheet.type("J2000", "mine");
  excel.sheet.at(1500, 3).fill = "#00FF00";
  const before = stateOfWorkbook();
  excel.failAt("Color");
  const inserting = port.insertAt({ sheet: "Mine", row: 0, column: 0 }, plan, true);
  await expect(inserting).rejects.toMatchObject({ fault: "failed", leftBehind: undefined });
  expect(stateOfWorkbook()).toEqual(before);
});

test("a selection too large to read is refused by its size alone", async () => {
  excel.sheet.type("A1", "first");
  excel.sheet.type("A1048576", "last");
  excel.workbook.select("A1:A1048576");
  await expect(port.readSelection()).rejects.toMatchObject({ fault: "tooLarge", detail: "A1:A1048576" });
});

test("an error under its Italian name reads as the English one", async () => {
  excel.sheet.type("A1", "=NA()", [["#N/D"]]);
  expect(await port.readComputed("Mine", areaAt("A1"))).toEqual([["#N/A"]]);
});

test("describes the host", async () => {
  expect(await port.describe()).toMatchObject({ host: "Excel", platform: "PC", excelApi: "1.13" });
});
