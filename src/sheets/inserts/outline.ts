import { COMMON } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { AXES, axisTitles, line, markers } from "../kit/charts";
import { call, out, quoted } from "../kit/formula";
import { note, title } from "../kit/headings";
import { COLORS, COLUMN_WIDTH, PAGE_COLUMNS, ROW_HEIGHT } from "../kit/look";
import { Sheet, type Words } from "../kit/sheet";
import { sideTable } from "../kit/table";
import type { Area, Chart, Series, SheetPlan } from "../plan";
import { type Destination, type Evaluate, type SectionInput, sectionText } from "./input";
import { sectionCells } from "./section-cells";

/** The chart's ranges are fixed, so the spills are padded for the vertices and bars that the user may add. */
const SPARE_POINTS = 60;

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
  const pointsOf = (symbol: string): ReturnType<Evaluate> => evaluate("RC.SEC.OUTLINE", text, null, symbol);
  const has = (symbol: string): boolean => typeof pointsOf(symbol)[0][0] === "number";
  const spilled = (name: Words, symbol: string): Area => {
    const cells = sideTable(sheet, name, [AXES.x, AXES.y], pointsOf(symbol).length + SPARE_POINTS);
    sheet.spill(cells, call("RC.SEC.OUTLINE", cell, quoted(`points=${cells.rows}`), out(symbol)));
    return cells;
  };
  const contour = (name: Words, symbol: string): Series => line(sheet.say(name), spilled(name, symbol), COLORS.ink);
  // `outline` joins any holes to the outer contour, so it still shows them if a solid section is made hollow.
  const series = has("holes")
    ? [contour(COMMON.concrete, "outer"), contour(INSERTS.holes, "holes")]
    : [contour(COMMON.concrete, "outline")];
  if (has("bars"))
    series.push(markers(sheet.say(COMMON.bars), spilled(COMMON.bars, "bars"), COLORS.governing, "circle"));
  note(sheet, INSERTS.fixedAxes);
  sheet.chart({
    title: sheet.say(COMMON.section),
    ...axisTitles(AXES.x, AXES.y),
    area: sheet.take(CHART_ROWS),
    series,
    bounds: squareBounds(pointsOf("outer")),
  });
  return sheet.plan(INSERTS.outline);
}
