import type { Circle, Point, Polygon, Ring, Shape } from "../section/shape";

/** The value s0 + sx·x + sy·y, with x and y measured from an origin that its user names. */
export interface Plane {
  readonly s0: number;
  readonly sx: number;
  readonly sy: number;
}

/** The integrals of 1, x, y, x², y² and xy over an area. */
export interface Moments {
  A: number;
  x: number;
  y: number;
  xx: number;
  yy: number;
  xy: number;
}

export function noMoments(): Moments {
  return { A: 0, x: 0, y: 0, xx: 0, yy: 0, xy: 0 };
}

export function valueAt({ s0, sx, sy }: Plane, origin: Point, { x, y }: Point): number {
  return s0 + sx * (x - origin.x) + sy * (y - origin.y);
}

/** Adds `weight` times a part whose own moments are measured from the point (x, y). */
export function addPart(sum: Moments, weight: number, part: Moments, x: number, y: number): void {
  sum.A += weight * part.A;
  sum.x += weight * (part.x + x * part.A);
  sum.y += weight * (part.y + y * part.A);
  sum.xx += weight * (part.xx + x * (2 * part.x + x * part.A));
  sum.yy += weight * (part.yy + y * (2 * part.y + y * part.A));
  sum.xy += weight * (part.xy + x * part.y + y * part.x + x * y * part.A);
}

function addTriangle(sum: Moments, x0: number, y0: number, x1: number, y1: number): void {
  const area = (x0 * y1 - x1 * y0) / 2;
  sum.A += area;
  sum.x += (area * (x0 + x1)) / 3;
  sum.y += (area * (y0 + y1)) / 3;
  sum.xx += (area * (x0 * x0 + x0 * x1 + x1 * x1)) / 6;
  sum.yy += (area * (y0 * y0 + y0 * y1 + y1 * y1)) / 6;
  sum.xy += (area * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1)) / 12;
}

/** A fan of triangles from the highest vertex, which keeps the digits of a small zone. */
function addPolygon(sum: Moments, weight: number, { vertices }: Polygon, plane: Plane, origin: Point): void {
  const { sx, sy } = plane;
  let first = 0;
  for (let i = 1; i < vertices.length; i++) {
    if (sx * (vertices[i].x - vertices[first].x) + sy * (vertices[i].y - vertices[first].y) > 0) first = i;
  }
  const apex = vertices[first];
  const peak = valueAt(plane, origin, apex);
  if (peak <= 0) return;
  const part = noMoments();
  // (x0, y0) is the last vertex, and (keptX, keptY) the last point of the clipped outline.
  let [x0, y0, value0, keptX, keptY] = [0, 0, peak, 0, 0];
  for (let i = 1; i <= vertices.length; i++) {
    const vertex = vertices[(first + i) % vertices.length];
    const x1 = vertex.x - apex.x;
    const y1 = vertex.y - apex.y;
    const value1 = peak + sx * x1 + sy * y1;
    if (value0 > 0 !== value1 > 0) {
      const cutX = (value0 * x1 - value1 * x0) / (value0 - value1);
      const cutY = (value0 * y1 - value1 * y0) / (value0 - value1);
      addTriangle(part, keptX, keptY, cutX, cutY);
      keptX = cutX;
      keptY = cutY;
    }
    if (value1 > 0) {
      addTriangle(part, keptX, keptY, x1, y1);
      keptX = x1;
      keptY = y1;
    }
    x0 = x1;
    y0 = y1;
    value0 = value1;
  }
  addPart(sum, weight, part, apex.x - origin.x, apex.y - origin.y);
}

/** A segment of the unit circle: its area, its first and second moments about the chord, and the second about its axis. */
function segmentMoments(alpha: number): number[] {
  if (alpha > 0.5) {
    const [sin, cos] = [Math.sin(alpha), Math.cos(alpha)];
    const area = alpha - sin * cos;
    const aboutCentre = (2 / 3) * sin ** 3;
    const aboutChord = area * (0.25 + cos * cos) - 1.25 * aboutCentre * cos;
    return [area, aboutCentre - area * cos, aboutChord, (area - aboutCentre * cos) / 4];
  }
  // The same as power series, since the closed forms cancel to nothing in a thin segment.
  const sums = [0, 0, 0, 0];
  for (let odd = 3, term = alpha, four = 4, nine = 9; odd < 25; odd += 2, four *= 4, nine *= 9) {
    term *= (-alpha * alpha) / (odd * (odd - 1));
    sums[0] -= term * four;
    sums[1] += (term * (3 + nine - 4 * odd)) / 4;
    sums[2] += (term * four * (6 * odd - 14 - four)) / 12;
    sums[3] += (term * four * (four - 4)) / 12;
  }
  return sums;
}

function addCircle(sum: Moments, weight: number, { centre, radius }: Circle, plane: Plane, origin: Point): void {
  const slope = Math.hypot(plane.sx, plane.sy);
  const middle = valueAt(plane, origin, centre);
  if (middle + slope * radius <= 0) return;
  const toChord = Math.max(-middle / slope, -radius);
  const [ux, uy] = slope > 0 ? [plane.sx / slope, plane.sy / slope] : [0, 1];
  const [area, first, along, across] = segmentMoments(Math.acos(Math.min(toChord / radius, 1)));
  const square = radius * radius;
  const part = {
    A: area,
    x: radius * first * ux,
    y: radius * first * uy,
    xx: square * (along * ux * ux + across * uy * uy),
    yy: square * (along * uy * uy + across * ux * ux),
    xy: square * (along - across) * ux * uy,
  };
  addPart(sum, weight * square, part, centre.x + toChord * ux - origin.x, centre.y + toChord * uy - origin.y);
}

function addRing(sum: Moments, weight: number, ring: Ring, plane: Plane, origin: Point): void {
  if (ring.kind === "circle") addCircle(sum, weight, ring, plane, origin);
  else addPolygon(sum, weight, ring, plane, origin);
}

/** The exact moments, about `origin`, of the concrete on which the plane is positive. */
export function positiveZone({ outline, holes }: Shape, plane: Plane, origin: Point): Moments {
  const sum = noMoments();
  addRing(sum, 1, outline, plane, origin);
  for (const hole of holes) addRing(sum, -1, hole, plane, origin);
  return sum;
}

/** The least and the greatest value of a plane on the concrete. */
export function rangeOn({ outline }: Shape, plane: Plane, origin: Point): [number, number] {
  if (outline.kind === "circle") {
    const middle = valueAt(plane, origin, outline.centre);
    const rise = Math.hypot(plane.sx, plane.sy) * outline.radius;
    return [middle - rise, middle + rise];
  }
  let [least, greatest] = [Infinity, -Infinity];
  for (const vertex of outline.vertices) {
    const value = valueAt(plane, origin, vertex);
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return [least, greatest];
}
