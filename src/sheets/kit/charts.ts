import type { Area, Series } from "../plan";
import { columnOf } from "./address";
import type { Expression } from "./formula";
import { COLORS } from "./look";
import type { Sheet, Words } from "./sheet";
import { type Column, sideTable } from "./table";

/** Every curve is asked for this many rows, whatever the user's options say, since a chart's ranges are fixed. */
const CURVE_POINTS = 101;
export const FIXED_POINTS = `points=${CURVE_POINTS}`;

export const AXES = {
  N: { title: "N", unit: "kN", decimals: 1 },
  M: { title: "M", unit: "kNm", decimals: 1 },
  Mx: { title: "Mx", unit: "kNm", decimals: 1 },
  My: { title: "My", unit: "kNm", decimals: 1 },
  curvature: { title: "χ", unit: "1/m", decimals: 5 },
  x: { title: "x", unit: "mm", decimals: 0 },
  y: { title: "y", unit: "mm", decimals: 0 },
} as const satisfies Record<string, Column>;

type Axis = (typeof AXES)[keyof typeof AXES];

export function axisTitles(x: Axis, y: Axis): { xTitle: string; yTitle: string } {
  return { xTitle: `${x.title} [${x.unit}]`, yTitle: `${y.title} [${y.unit}]` };
}

/** Excel skips #N/A. It plots text or another error as 0, and one text among the x values turns them into 1, 2, 3. */
export function plottable(cell: Expression): Expression {
  return `IFERROR(${cell}+0,NA())`;
}

/** A line through the first column of `points` and another. */
export function line(name: string, points: Area, color: string, yColumn = 1): Series {
  return { name, x: columnOf(points, 0), y: columnOf(points, yColumn), color, line: "solid", marker: "none" };
}

export function markers(name: string, points: Area, color: string, marker: Series["marker"]): Series {
  return { ...line(name, points, color), line: "none", marker };
}

/** Spills a curve beside the page. Its formula must have `FIXED_POINTS` among its options. */
export function curve(sheet: Sheet, name: Words, axes: readonly [Axis, Axis], formula: Expression): Series {
  const points = sideTable(sheet, name, axes, CURVE_POINTS);
  sheet.spill(points, formula);
  return line(sheet.say(name), points, COLORS.resistance);
}
