import { clamp } from "../numeric/clamp";
import { distance } from "../section/boundary";
import type { Bar, Section } from "../section/section";
import type { Point, Polygon, Ring, Shape } from "../section/shape";
import { type CountedBar, diameterOf, sumOver } from "./effective-area";

/** A neighbour along a face lies within about 63° of it: this is the cosine. */
const ALONG_FACE = 0.45;
const ROUNDING = 1e-6;

function between(from: Point, to: Point): Point {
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
  return vertices.map((start, i) => [between(point, start), between(start, vertices[(i + 1) % vertices.length])]);
}

/** How far along the unit vector `way` a line meets a ring, ahead or behind. */
function meetings(ring: Ring, from: Point, way: Point): number[] {
  if (ring.kind === "circle") {
    const toCentre = between(from, ring.centre);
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
    const { x, y } = between(outline.centre, from);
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
export function coverOf(shape: Shape, outerBars: readonly CountedBar[], face: Point): number {
  const toCentre = sumOver(outerBars, (counted) => toStretchedSurface(shape, counted, face));
  return toCentre / sumOver(outerBars, () => 1) - diameterOf(outerBars) / 2;
}

/** To the nearest bar on one side along the face, unless a void lies between them. */
function gapToNeighbour({ shape, bars }: Section, bar: Bar, way: Point): number | undefined {
  let [gap, neighbour] = [Infinity, bar];
  for (const other of bars) {
    const ahead = (other.x - bar.x) * way.x + (other.y - bar.y) * way.y;
    if (ahead <= 0 || ahead >= gap) continue;
    const length = distance(bar, other);
    if (length < gap && ahead >= ALONG_FACE * length) [gap, neighbour] = [length, other];
  }
  const { x, y } = between(bar, neighbour);
  return neighbour !== bar && concreteAhead(shape, bar, { x: x / gap, y: y / gap }) > gap ? gap : undefined;
}

/**
 * The widest gap between a bar of the outer layer and its neighbours. Concrete that runs on past the last bar counts
 * as half a gap where it is more than 2.5 times the bar's depth, as in a bare flange, or where the bar stands alone.
 */
export function spacingOf(section: Section, outerBars: readonly CountedBar[], { x, y }: Point): number {
  const ways = [
    { x: -y, y: x },
    { x: y, y: -x },
  ];
  const widths = outerBars.flatMap(({ bar, depth }) => {
    const gaps = ways.map((way) => gapToNeighbour(section, bar, way));
    const alone = gaps.every((gap) => gap === undefined);
    return gaps.map((gap, side) => {
      if (gap !== undefined) return gap;
      const overhang = concreteAhead(section.shape, bar, ways[side]);
      return alone || overhang > 2.5 * depth ? 2 * overhang : 0;
    });
  });
  return Math.max(...widths);
}
