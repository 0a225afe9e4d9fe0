import { COMMON } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { AXES, axisTitles, line, markers } from "../kit/charts";
import { call, out } from "../kit/formula";
import { note, title } from "../kit/headings";
import { COLORS, COLUMN_WIDTH, PAGE_COLUMNS, ROW_HEIGHT } from "../kit/look";
import { Sheet, type Words } from "../kit/sheet";
import { sideTable } from "../kit/table";
import type { Area, Chart, SheetPlan } from "../plan";
import { type Destination, type SectionInput, sectionText } from "./input";
import { sectionCells } from "./section-cells";

/** The chart's ranges run on past the spills, for the vertices and bars that the user may add. */
const SPARE_POINTS = 80;

/** A square chart, so that equal spans of its axes keep the scale. */
const CHART_ROWS = Math.round((PAGE_COLUMNS * COLUMN_WIDTH) / ROW_HEIGHT);

/** Equal spans on round numbers, with a margin round the outline. */
function squareBounds(points: readonly (readonly unknown[])[]): Chart["bounds"] {
  const [x, y] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]).filter((value) => typeof value === "number");
    return { low: Math.min(...values), high: Math.max(...values) };
  });
  const size = Math.max(x.high - x.low, y.high - y.low);
  if (!(size > 0)) return undefined;
  const step = 10 ** Math.floor(Math.log10(size / 2));
  const reach = Math.ceil((0.6 * size + step / 2) / step) * step;
  const around = ({ low, high }: typeof x): [number, number] => {
    const middle = Math.round((low + high) / 2 / step) * step;
    return [middle - reach, middle + reach];
  };
  return { x: around(x), y: around(y) };
}

/** The section's outline and bars, to scale. */
export function outlinePlan(section: SectionInput, { language, origin, evaluate }: Destination): SheetPlan {
  const sheet = new Sheet(language, origin);
  title(sheet, INSERTS.outline);
  const cell = sectionCells(sheet, section);
  const text = sectionText(section, evaluate);
  const spilled = (name: Words, symbol: string | null): { cells: Area; points: ReturnType<typeof evaluate> } => {
    const points = evaluate("RC.SEC.OUTLINE", text, null, symbol);
    const cells = sideTable(sheet, name, [AXES.x, AXES.y], points.length + SPARE_POINTS);
    const filled = { ...cells, rows: points.length, columns: points[0].length };
    sheet.spill(filled, call("RC.SEC.OUTLINE", cell, null, symbol && out(symbol)));
    return { cells, points };
  };
  const outline = spilled(COMMON.concrete, null);
  const bars = spilled(COMMON.bars, "bars");
  note(sheet, INSERTS.fixedAxes);
  sheet.chart({
    title: sheet.say(COMMON.section),
    ...axisTitles(AXES.x, AXES.y),
    area: sheet.take(CHART_ROWS),
    series: [
      line(sheet.say(COMMON.concrete), outline.cells, COLORS.ink),
      markers(sheet.say(COMMON.bars), bars.cells, COLORS.governing, "circle"),
    ],
    bounds: squareBounds(outline.points),
  });
  return sheet.plan(INSERTS.outline);
}
