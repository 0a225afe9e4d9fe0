import type { Problem } from "../../../core/problem";
import { closedPaths, joinedPath } from "../../../core/section/drawing";
import { badInput, noAnswer } from "../../../core/section/geometry-problems";
import type { Point } from "../../../core/section/shape";
import { SECTION_QUANTITIES } from "../../../locale/quantities/sections";
import { DEFAULT_CURVE_POINTS } from "../../../notation/options/section-keys";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { SECTION } from "../../parameters/section";

const XY = [UNITS.mm, UNITS.mm];

type Row = (number | Problem)[];

function rowsOf(points: readonly Point[]): Row[] {
  return points.map(({ x, y }) => [x, y]);
}

/** #N/A is what a chart leaves undrawn. */
function gap(): Row {
  const nothing = noAnswer("nothingToDraw", "section");
  return [nothing, nothing];
}

/** Repeats the last row, so that a chart's range never changes. No vertex is ever dropped to fit. */
function padded(rows: Row[], points: number | undefined, usual: number): Row[] {
  if (points !== undefined && rows.length > points)
    throw badInput("tooFewRowsToDraw", "points", { least: rows.length });
  const last = rows[rows.length - 1] ?? gap();
  while (rows.length < (points ?? usual)) rows.push([...last]);
  return rows;
}

export const SECTION_OUTLINE = define({
  name: "RC.SEC.OUTLINE",
  parameters: { section: SECTION },
  compute: ({ section: { shape, bars } }, { points }) => ({
    ...shape,
    bars,
    points,
    room: points ?? DEFAULT_CURVE_POINTS,
  }),
  main: "outline",
  outs: {
    outline: {
      columns: XY,
      rows: ({ outline, holes, points, room }) =>
        padded(rowsOf(joinedPath(closedPaths([outline, ...holes], room - holes.length))), points, room),
    },
    outer: {
      columns: XY,
      rows: ({ outline, points, room }) => padded(rowsOf(closedPaths([outline], room)[0]), points, room),
    },
    holes: {
      columns: XY,
      rows({ holes, points, room }) {
        const rows = closedPaths(holes, room).flatMap((path, i) => (i ? [gap(), ...rowsOf(path)] : rowsOf(path)));
        return padded(rows, points, room);
      },
    },
    count: { unit: UNITS.none, value: ({ bars }) => bars.length },
    bars: { columns: XY, rows: ({ bars, points }) => padded(rowsOf(bars), points, 1) },
  },
  descriptions: SECTION_QUANTITIES,
});
