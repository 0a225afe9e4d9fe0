import type { Direction } from "./direction";

/** In mm: x to the right, y up. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Polygon {
  readonly kind: "polygon";
  /** The first is not repeated at the end. Within a `Shape` they run anticlockwise, in holes too. */
  readonly vertices: readonly Point[];
}

export interface Circle {
  readonly kind: "circle";
  readonly centre: Point;
  readonly radius: number;
}

export type Ring = Polygon | Circle;

/** Gross concrete, in the user's coordinates. */
export interface Shape {
  readonly outline: Ring;
  readonly holes: readonly Ring[];
  readonly area: number;
  readonly centroid: Point;
  /** ∫y², ∫x² and ∫xy about the centroid, mm⁴. */
  readonly Ix: number;
  readonly Iy: number;
  readonly Ixy: number;
}

/** The integrals of 1, x, y, x², y² and xy over a ring, measured from `origin`. */
function ringMoments(ring: Ring, origin: Point): number[] {
  if (ring.kind === "circle") {
    const [x, y] = [ring.centre.x - origin.x, ring.centre.y - origin.y];
    const own = ring.radius ** 2 / 4;
    return [1, x, y, own + x * x, own + y * y, x * y].map((mean) => mean * Math.PI * ring.radius ** 2);
  }
  const sums = [0, 0, 0, 0, 0, 0];
  ring.vertices.forEach((from, i) => {
    const to = ring.vertices[(i + 1) % ring.vertices.length];
    const [x0, y0, x1, y1] = [from.x - origin.x, from.y - origin.y, to.x - origin.x, to.y - origin.y];
    const cross = x0 * y1 - x1 * y0;
    sums[0] += cross / 2;
    sums[1] += (cross * (x0 + x1)) / 6;
    sums[2] += (cross * (y0 + y1)) / 6;
    sums[3] += (cross * (x0 * x0 + x0 * x1 + x1 * x1)) / 12;
    sums[4] += (cross * (y0 * y0 + y0 * y1 + y1 * y1)) / 12;
    sums[5] += (cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1)) / 24;
  });
  return sums;
}

function anticlockwise(ring: Ring): Ring {
  if (ring.kind === "circle" || ringMoments(ring, ring.vertices[0])[0] >= 0) return ring;
  return { kind: "polygon", vertices: [...ring.vertices].reverse() };
}

/** The middle of a ring's bounding box. */
export function middleOf(ring: Ring): Point {
  if (ring.kind === "circle") return ring.centre;
  const [left, right] = extent(ring, 1, 0);
  const [bottom, top] = extent(ring, 0, 1);
  return { x: (left + right) / 2, y: (bottom + top) / 2 };
}

/** The least and the greatest ux·x + uy·y on a ring, for a unit vector u. */
export function extent(ring: Ring, ux: number, uy: number): [number, number] {
  if (ring.kind === "circle") {
    const middle = ux * ring.centre.x + uy * ring.centre.y;
    return [middle - ring.radius, middle + ring.radius];
  }
  const heights = ring.vertices.map(({ x, y }) => ux * x + uy * y);
  return [Math.min(...heights), Math.max(...heights)];
}

/** A shape from rings in either winding. The rings must be sound: simple, with the holes inside and apart. */
export function makeShape(outer: Ring, inner: readonly Ring[] = []): Shape {
  const outline = anticlockwise(outer);
  const holes = inner.map(anticlockwise);
  // Measuring from the middle keeps the digits of a section drawn far from the origin.
  const middle = middleOf(outline);
  const [area, Sx, Sy, xx, yy, xy] = holes
    .map((hole) => ringMoments(hole, middle))
    .reduce((net, hole) => net.map((sum, i) => sum - hole[i]), ringMoments(outline, middle));
  const [x, y] = [Sx / area, Sy / area];
  const centroid = { x: middle.x + x, y: middle.y + y };
  return { outline, holes, area, centroid, Ix: yy - area * y * y, Iy: xx - area * x * x, Ixy: xy - area * x * y };
}

/** A b by h rectangle about the origin. */
export function rectangleRing(b: number, h: number): Polygon {
  const [x, y] = [b / 2, h / 2];
  const vertices = [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ];
  return { kind: "polygon", vertices };
}

/** True for a solid rectangle with its sides along the axes. */
export function isRectangle({ outline, area }: Shape): boolean {
  const [[left, right], [bottom, top]] = [extent(outline, 1, 0), extent(outline, 0, 1)];
  return Math.abs(area / ((right - left) * (top - bottom)) - 1) < 1e-9;
}

/** The overall size of a shape along a direction of bending. */
export function depthAlong({ outline }: Shape, { cos, sin }: Direction): number {
  const [bottom, top] = extent(outline, sin, cos);
  return top - bottom;
}
