import type { Gap } from "../codes/cracking";
import { clamp } from "../numeric/clamp";
import { distance } from "../section/boundary";
import type { Point, Polygon, Ring, Shape } from "../section/shape";
import { type CountedBar, diameterOf, type EffectiveArea, sumOver } from "./effective-area";

/** A neighbour counts in full within 45° of the face, and not at all beyond 70°: these are the cosines. */
const ALONG_FACE = 0.7;
const ACROSS_FACE = 0.35;
const ROUNDING = 1e-6;

function vectorBetween(from: Point, to: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y;
}

function cross(a: Point, b: Point): number {
  return a.x * b.y - a.y * b.x;
}

/** For each side of a polygon: from `point` to its start, and from its start to its end. */
function sidesFrom(point: Point, { vertices }: Polygon): [Point, Point][] {
  return vertices.map((start, i) => [
    vectorBetween(point, start),
    vectorBetween(start, vertices[(i + 1) % vertices.length]),
  ]);
}

/** How far along the unit vector `way` a line meets a ring, ahead or behind. */
function meetings(ring: Ring, from: Point, way: Point): number[] {
  if (ring.kind === "circle") {
    const toCentre = vectorBetween(from, ring.centre);
    const halfChord = Math.sqrt(ring.radius ** 2 - cross(way, toCentre) ** 2);
    return [dot(way, toCentre) - halfChord, dot(way, toCentre) + halfChord];
  }
  return sidesFrom(from, ring).map(([start, side]) => {
    const along = cross(start, way) / cross(way, side);
    return Math.abs(along - 0.5) <= 0.5 + ROUNDING ? cross(start, side) / cross(way, side) : NaN;
  });
}

/** How far the concrete goes on from a point within it. */
function concreteAhead({ outline, holes }: Shape, from: Point, way: Point): number {
  return Math.min(...[outline, ...holes].flatMap((ring) => meetings(ring, from, way)).filter((length) => length > 0));
}

/** From a point to the nearest point of each side. */
function waysOut(outline: Ring, from: Point): Point[] {
  if (outline.kind === "circle") {
    const { x, y } = vectorBetween(outline.centre, from);
    const scale = outline.radius / Math.hypot(x, y) - 1;
    return [{ x: x * scale, y: y * scale }];
  }
  return sidesFrom(from, outline).map(([start, side]) => {
    const along = clamp(-dot(start, side) / dot(side, side), 0, 1);
    return { x: start.x + along * side.x, y: start.y + along * side.y };
  });
}

/** To the nearest surface that looks within 45° of `face`. One that looks further away seems more and more distant. */
function toStretchedSurface({ outline }: Shape, { bar, depth }: CountedBar, face: Point): number {
  return waysOut(outline, bar).reduce((nearest, way) => {
    const length = Math.hypot(way.x, way.y);
    const facing = Math.min((Math.SQRT2 * dot(way, face)) / length, 1);
    return facing > 0 ? Math.min(nearest, length / facing) : nearest;
  }, depth);
}

/** The clear cover of the outer layer. */
export function clearCoverOf(shape: Shape, outerBars: readonly CountedBar[], face: Point): number {
  const toCentre = sumOver(outerBars, (counted) => toStretchedSurface(shape, counted, face));
  return toCentre / sumOver(outerBars, () => 1) - diameterOf(outerBars) / 2;
}

/** 0 at `none` and 1 at `full`, and straight between them. */
function ramp(value: number, none: number, full: number): number {
  return clamp((value - none) / (full - none), 0, 1);
}

/** The nearest of the neighbours that count for more than `taken`. */
function nextNeighbour(
  from: Point,
  neighbours: readonly CountedBar[],
  way: Point,
  taken: number,
): (Gap & { to: Point }) | undefined {
  let nearest: (Gap & { to: Point }) | undefined;
  for (const { bar, share: inFull } of neighbours) {
    const ahead = (bar.x - from.x) * way.x + (bar.y - from.y) * way.y;
    if (ahead <= 0 || (nearest && ahead >= nearest.width)) continue;
    const width = distance(from, bar);
    const share = inFull * ramp(ahead / width, ACROSS_FACE, ALONG_FACE);
    if (share > taken && !(nearest && nearest.width <= width)) nearest = { width, share, to: bar };
  }
  return nearest;
}

/** The gaps on one side of a bar, nearest first, until they count in full. No neighbour lies across a void. */
function gapsBeside(shape: Shape, { bar }: CountedBar, neighbours: readonly CountedBar[], way: Point): Gap[] {
  const gaps: Gap[] = [];
  for (let taken = 0; taken < 1;) {
    const next = nextNeighbour(bar, neighbours, way, taken);
    if (!next) break;
    const { width, share, to } = next;
    if (concreteAhead(shape, bar, { x: (to.x - bar.x) / width, y: (to.y - bar.y) / width }) < width) break;
    gaps.push({ width, share: share - taken });
    taken = share;
  }
  return gaps;
}

/**
 * The gaps between each bar of the outer layer and its neighbours along the face. Concrete that runs on past the last
 * bar is half a gap where the bar stands alone, or where it is over 2.5 times the bar's depth, as in a bare flange.
 */
export function gapsOf(shape: Shape, { outerBars, nearHalf }: EffectiveArea, { x, y }: Point): Gap[] {
  const ways = [
    { x: -y, y: x },
    { x: y, y: -x },
  ];
  return outerBars.flatMap((counted) => {
    const bySide = ways.map((way) => gapsBeside(shape, counted, nearHalf, way));
    const open = bySide.map((gaps) => gaps.reduce((rest, { share }) => rest - share, 1));
    const overhangs = ways.flatMap((way, side) => {
      if (open[side] < ROUNDING) return [];
      const overhang = concreteAhead(shape, counted.bar, way);
      return {
        width: 2 * overhang,
        share: open[side] * Math.max(open[1 - side], ramp(overhang / counted.depth, 2.5, 3)),
      };
    });
    return [...bySide[0], ...bySide[1], ...overhangs].map(({ width, share }) => ({
      width,
      share: share * counted.share,
    }));
  });
}
