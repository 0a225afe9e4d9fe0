import { COLUMN_WIDTH, ROW_HEIGHT, STYLES } from "../../../src/sheets/kit/look";
import { addressOf, boundsOf, cellArea, overlap, positionsIn } from "../../../src/taskpane/workbook/areas";
import { spanOf } from "../../sheets/samples";
import { expectNear } from "../../support/formulas";
import { openSpreadsheet } from "./spreadsheet";

const PIXELS_PER_POINT = 4 / 3;

export function expectAllNear(actual, expected, relative = 0.001) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, index) => expectNear(actual[index], value, relative));
}

/** A plan on a sheet of the browser spreadsheet, whose cells are reached by the labels to their left. */
class PlannedSheet {
  constructor(site, spreadsheet, plan, name) {
    Object.assign(this, { site, spreadsheet, plan, name });
    const { rows, columns } = boundsOf([...plan.cells.map(spanOf), plan.print.area]);
    this.surroundings = { row: 0, column: 0, rows: rows + 2, columns: columns + 2 };
  }

  read = (area) => this.spreadsheet.port.readComputed(this.name, area);
  valueAt = ({ row, column }) => this.values[row][column];

  async refresh() {
    this.values = await this.read(this.surroundings);
  }

  /** The places on the page to the right of the `nth` cell that holds the label, a value or a pattern. */
  after(label, nth = 0) {
    const page = [...positionsIn(this.plan.print.area)];
    const holds = (value) => (label instanceof RegExp ? label.test(value) : (value.trim?.() ?? value) === label);
    const found = page.filter((at) => holds(this.valueAt(at)))[nth];
    if (!found) throw new Error(`No cell reads ${label}`);
    return page.filter(({ row, column }) => row === found.row && column > found.column);
  }

  row = (label, nth) =>
    this.after(label, nth)
      .map(this.valueAt)
      .filter((value) => value !== "");
  numbers = (label, nth) => this.row(label, nth).filter((value) => typeof value === "number");
  banner = () => this.values.map(([first]) => first).find((first) => /^[✓✗!] /.test(first));
  count = (text) => this.values.flat().filter((value) => value === text).length;

  /** A chart's series as [x, y] pairs. */
  points(chart, series) {
    const { x, y } = this.plan.charts[chart].series[series];
    const [xs, ys] = [x, y].map((area) => [...positionsIn(area)].map(this.valueAt));
    return xs.map((value, index) => [value, ys[index]]);
  }

  /** Error cells, and spills larger or smaller than the plan declares. One that pads itself with "" cannot be short. */
  faults() {
    const spans = this.plan.cells.map(spanOf);
    const filled = [...positionsIn(this.surroundings)].filter((at) => this.valueAt(at) !== "");
    const lastCells = this.plan.cells
      .filter(({ spill, formula }) => spill && !formula.endsWith(',"")'))
      .map(({ row, column, spill }) => ({ row: row + spill.rows - 1, column: column + spill.columns - 1 }));
    return Object.entries({
      error: filled.filter((at) => /^#[A-Z/0]+[!?A]$/.test(this.valueAt(at))),
      undeclared: filled.filter((at) => !spans.some((span) => overlap(span, cellArea(at)))),
      empty: lastCells.filter((at) => this.valueAt(at) === ""),
    }).flatMap(([fault, places]) => places.map((at) => `${fault} ${addressOf(cellArea(at))}`));
  }

  async write(label, value, { nth = 0, index = 0 } = {}) {
    const inputs = this.plan.styles.filter(({ style }) => style.fill === STYLES.input.fill).map(({ area }) => area);
    const isInput = (at) => inputs.some((area) => area.column === at.column && overlap(area, cellArea(at)));
    const address = addressOf(cellArea(this.after(label, nth).filter(isInput)[index]));
    await this.spreadsheet.set(`${this.name}!${address}`, value === "" ? { v: null } : value);
  }

  /** Changes the `index`th input to the right of a label. */
  async set(label, value, where) {
    await this.write(label, value, where);
    await this.refresh();
  }

  /** Changes the input beside each label. */
  async fill(values) {
    for (const [label, value] of Object.entries(values)) await this.write(label, value);
    await this.refresh();
  }

  /** The printed area, whole. */
  async screenshot(name) {
    const { page, charts } = this.spreadsheet;
    const { print, rowHeights } = this.plan;
    const points = Array.from({ length: print.area.rows }, (_, row) => rowHeights[row] ?? ROW_HEIGHT);
    const height = Math.round(points.reduce((sum, row) => sum + row) * PIXELS_PER_POINT) + 30;
    const width = Math.round((print.area.columns + 1) * COLUMN_WIDTH * PIXELS_PER_POINT);
    const before = page.viewportSize();
    await page.setViewportSize({ width: before.width, height: height + 300 });
    if (this.plan.charts.length) await charts.nth(this.plan.charts.length - 1).waitFor();
    // The canvas says nothing when it has been painted.
    await page.waitForTimeout(500);
    const canvas = await page.locator("#spreadsheet canvas[id^=univer-sheet-main-canvas]").boundingBox();
    await this.site.screenshot(page, name, { clip: { ...canvas, width, height } });
    await page.setViewportSize(before);
  }
}

/** Opens one browser spreadsheet for a group of tests. Gives a function that writes a plan on a new sheet of it. */
export function useSheets(site, language) {
  let spreadsheet, previous;
  beforeAll(async () => {
    spreadsheet = await openSpreadsheet(site, { language });
  });
  afterAll(() => spreadsheet?.page.context().close());
  return async (plan) => {
    const sheet = new PlannedSheet(site, spreadsheet, plan, await spreadsheet.port.addSheet(plan));
    // Each sheet that stays slows every later calculation.
    if (previous)
      await spreadsheet.page.evaluate(
        (name) => void window.rcDemo.workbook.deleteSheet(window.rcDemo.workbook.getSheetByName(name)),
        previous,
      );
    previous = sheet.name;
    await sheet.refresh();
    return sheet;
  };
}
