import FUNCTIONS from "#function-metadata";
import { LANGUAGES } from "../../src/locale/language";
import { cellAddress } from "../../src/sheets/kit/address";
import { ROW_HEIGHT } from "../../src/sheets/kit/look";
import { addressOf, overlap } from "../../src/taskpane/workbook/areas";
import { areaAt } from "../browser/support/addresses";
import { allPlans, exampleOf, spanOf } from "./samples";

/** A4 in points, less half-inch margins at the sides and three quarters of an inch above and below. */
const PAGE = { width: 595 - 72, height: 842 - 108 };

/** All that the plans may call. Each is in Excel LTSC 2021, and computed in the browser tests. */
const EXCEL_FUNCTIONS =
  `ABS AND COS COUNT COUNTA COUNTIF ERROR.TYPE IF IFERROR IFNA INDEX ISBLANK ISERROR ISNA ISNUMBER ISTEXT
  LEFT MATCH MAX MAXIFS MIN NA NOT OR RADIANS ROUND ROUNDUP ROWS SEQUENCE SIGN SIN SUBSTITUTE SUMPRODUCT VLOOKUP`.split(
    /\s+/,
  );

const examples = (language) => FUNCTIONS.map((entry) => [entry.name, exampleOf(entry, language)]);

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const formulasOf = (plan) => [...plan.cells, ...plan.highlights].flatMap(({ formula }) => formula ?? []);
const calledIn = (formula) => formula.replace(/"[^"]*"/g, "").match(/[A-Z][A-Z.]*(?=\()/g) ?? [];
const holds = (area, { row, column }) => overlap(area, { row, column, rows: 1, columns: 1 });

function clashes(areas) {
  return areas.flatMap((area, index) =>
    areas.slice(0, index).flatMap((other) => (overlap(area, other) ? [[area, other].map(addressOf)] : [])),
  );
}

/** The most RC calls that must answer one after another. */
function longestChain(plan) {
  const formulas = plan.cells.filter(({ formula }) => formula);
  const depths = new Map();
  function depthOf(cell) {
    if (!depths.has(cell)) {
      const read = (cell.formula.match(/\$[A-Z]+\$?\d+(?::\$[A-Z]+\$?\d+)?/g) ?? []).map(areaAt);
      const before = formulas.filter((other) => read.some((area) => overlap(area, spanOf(other))));
      depths.set(cell, Number(cell.formula.includes("RC.")) + Math.max(0, ...before.map(depthOf)));
    }
    return depths.get(cell);
  }
  return Math.max(...formulas.map(depthOf));
}

describe.each(LANGUAGES)("in %s", (language) => {
  const plans = allPlans(language);

  test.each([...plans, ...examples(language)])("%s has room for its cells, spills and charts", (_, plan) => {
    const merges = plan.styles.filter(({ style }) => style.merge).map(({ area }) => area);
    const startsMerge = (cell) =>
      !cell.spill && merges.some(({ row, column }) => row === cell.row && column === cell.column);
    const unmerged = plan.cells.filter((cell) => !startsMerge(cell)).map(spanOf);
    expect(clashes([...unmerged, ...merges, ...plan.charts.map(({ area }) => area)])).toEqual([]);
    expect(new Set(plan.cells.map((cell) => cellAddress(cell, "none"))).size).toBe(plan.cells.length);
  });

  test.each(plans)("%s fits A4, and no page break cuts a chart", (_, { columnWidths, rowHeights, print, charts }) => {
    expect(sum(columnWidths.slice(0, print.area.columns))).toBeLessThanOrEqual(PAGE.width);
    const heights = Array.from({ length: print.area.rows }, (_, row) => rowHeights[row] ?? ROW_HEIGHT);
    const starts = [0, ...print.breaksAbove, print.area.rows];
    for (const [page, start] of starts.slice(0, -1).entries()) {
      expect(sum(heights.slice(start, starts[page + 1]))).toBeLessThanOrEqual(PAGE.height);
    }
    for (const { area } of charts) {
      expect(holds(print.area, { row: area.row + area.rows - 1, column: area.column + area.columns - 1 })).toBe(true);
      expect(starts.filter((start) => start > area.row && start < area.row + area.rows)).toEqual([]);
    }
  });

  test.each(plans)("%s keeps to what Excel takes", (_, plan) => {
    const known = [...EXCEL_FUNCTIONS, ...FUNCTIONS.map(({ name }) => name)];
    const formulas = formulasOf(plan);
    expect([...new Set(formulas.flatMap(calledIn))].filter((name) => !known.includes(name))).toEqual([]);
    expect(formulas.flatMap((formula) => formula.match(/"[^"]*"/g) ?? []).filter((text) => text.length > 255)).toEqual(
      [],
    );
    expect(formulas.filter((formula) => formula.length > 8192 || formula.includes("undefined"))).toEqual([]);
    expect(plan.highlights.filter(({ formula }) => formula.includes("RC."))).toEqual([]);
    expect(
      plan.dropDowns.filter(({ choices }) => choices.join().length > 255 || choices.join("").includes(",")),
    ).toEqual([]);
    expect(plan.name).toMatch(/^[^\\/?*[\]:]{1,31}$/);
  });

  test.each(plans)("%s charts only cells that it fills, in pairs", (_, plan) => {
    const filled = (at) => plan.cells.some((cell) => holds(spanOf(cell), at));
    const sound = ({ x, y }) =>
      x.rows === y.rows && [x, y].every((area) => filled(area) && filled({ ...area, row: area.row + area.rows - 1 }));
    expect(plan.charts.flatMap(({ series }) => series).filter((series) => !sound(series))).toEqual([]);
  });

  test.each(plans)("%s has no chain of more than three RC calls", (_, plan) => {
    expect(longestChain(plan)).toBeLessThanOrEqual(3);
  });
});

test("the two languages differ in their words alone", () => {
  const shape = ([, { cells, charts }]) => [cells.filter((cell) => !("text" in cell)).length, charts.length];
  expect(allPlans("it").map(shape)).toEqual(allPlans("en").map(shape));
});
