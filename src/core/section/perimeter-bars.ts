import { sumOf } from "../numeric/lists";
import { alternated, barSizes } from "./bar-sizes";
import { distance, distanceToSegment, TOUCHING } from "./boundary";
import { badInput } from "./geometry-problems";
import type { Reinforcement } from "./reinforcement";
import type { Bar } from "./section";
import { extent, middleOf, type Point, type Polygon, type Ring } from "./shape";

/** Equally spaced on the circle that keeps `at` from the nearer faces: the first at the bottom, then anticlockwise. */
export function circleBars(outline: Ring, steel: Reinforcement, at: number): Bar[] {
  const [[left, right], [bottom, top]] = [extent(outline, 1, 0), extent(outline, 0, 1)];
  const radius = Math.min(right - left, top - bottom) / 2 - at;
  if (radius <= 0) throw badInput("noRoomForBars", "bars", { at });
  const { x, y } = middleOf(outline);
  return alternated(barSizes(steel, 2 * Math.PI * radius)).map((size, i, { length }) => {
    // Angles on either side of the bottom keep mirrored bars exactly opposite.
    const angle = (2 * Math.PI * (2 * i > length ? i - length : i)) / length;
    return { x: x + (2 * i === length ? 0 : radius * Math.sin(angle)), y: y - radius * Math.cos(angle), ...size };
  });
}

function around<T>(items: readonly T[], index: number): T {
  return items[(index + items.length) % items.length];
}

function headingOf(from: Point, to: Point): Point {
  const length = distance(from, to);
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** The corners of the line that runs `at` inside an anticlockwise outline. */
function insetCorners({ vertices }: Polygon, at: number): Point[] {
  const corners = vertices.filter(
    (vertex, i) => distanceToSegment(vertex, around(vertices, i - 1), around(vertices, i + 1)) > TOUCHING,
  );
  const headings = corners.map((corner, i) => headingOf(corner, around(corners, i + 1)));
  const inset = corners.map(({ x, y }, i) => {
    const [before, after] = [around(headings, i - 1), headings[i]];
    const reach = at / (1 + before.x * after.x + before.y * after.y);
    return { x: x - reach * (before.y + after.y), y: y + reach * (before.x + after.x) };
  });
  const keepsHeading = ({ x, y }: Point, i: number): boolean =>
    (around(inset, i + 1).x - x) * headings[i].x + (around(inset, i + 1).y - y) * headings[i].y > TOUCHING;
  if (inset.length < 3 || !inset.every(keepsHeading)) throw badInput("noRoomForBars", "bars", { at });
  return inset;
}

interface Side {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
}

/** Each bar goes to the side whose gaps are then the widest; among equals, to the flatter side, then the lower. */
function placesBetweenCorners(sides: readonly Side[], count: number, perimeter: number): Point[] {
  const rounded = (length: number): number => Math.round(length / TOUCHING);
  const claims = sides.flatMap((side) => {
    const { from, to, length } = side;
    const most = Math.ceil(((count + sides.length) * length) / perimeter);
    const [rise, level] = [rounded(Math.abs(to.y - from.y)), rounded(from.y + to.y)];
    return Array.from({ length: most }, (_, i) => ({ side, gap: rounded(length / (i + 1)), rise, level }));
  });
  claims.sort((a, b) => b.gap - a.gap || a.rise - b.rise || a.level - b.level || a.side.from.x - b.side.from.x);
  const shares = new Map<Side, number>();
  for (const { side } of claims.slice(0, count)) shares.set(side, (shares.get(side) ?? 0) + 1);
  return [...shares].flatMap(([{ from, to }, share]) =>
    Array.from({ length: share }, (_, i) => ({
      x: (from.x * (share - i) + to.x * (i + 1)) / (share + 1),
      y: (from.y * (share - i) + to.y * (i + 1)) / (share + 1),
    })),
  );
}

/** The thickest bars in the corners, and the rest along the sides. */
export function perimeterBars(outline: Ring, steel: Reinforcement, at: number): Bar[] {
  if (outline.kind === "circle") return circleBars(outline, steel, at);
  const corners = insetCorners(outline, at);
  const sides = corners.map((from, i) => {
    const to = around(corners, i + 1);
    return { from, to, length: distance(from, to) };
  });
  const perimeter = sumOf(sides, ({ length }) => length);
  const sizes = barSizes(steel, perimeter);
  if (sizes.length < corners.length) throw badInput("tooFewForCorners", "bars", { corners: corners.length });
  const places = [...corners, ...placesBetweenCorners(sides, sizes.length - corners.length, perimeter)];
  return places.map((place, i) => ({ ...place, ...sizes[i] }));
}
