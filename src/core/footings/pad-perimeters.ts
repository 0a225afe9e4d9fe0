import { makeShape, type Point } from "../section/shape";
import type { ColumnPad } from "./pad";
import { type Contact, netReaction } from "./soil";

/** A control perimeter at the distance `a` from the column, as far as it lies within the pad. */
export interface Perimeter {
  readonly a: number;
  readonly u: number;
  /** The net soil reaction outside it. */
  readonly VEd: number;
  /** β·VEd: the centred load that would stress it as much. */
  readonly effective: number;
}

const CHORDS = 8;

/** The share of a moment that uneven shear carries, by the side along the eccentricity over the other. EN 1992-1-1 Table 6.1. */
function shearShare(aspect: number): number {
  return aspect < 1 ? Math.max(0.3 + 0.3 * aspect, 0.45) : Math.min(0.5 + 0.1 * aspect, 0.8);
}

/** k·M·u/W of EN 1992-1-1 (6.51). The two directions are joined as in (6.43). */
function momentLoad({ cB, cL, MB, ML }: ColumnPad, u: number, W: (c1: number, c2: number) => number): number {
  return u * Math.hypot((shearShare(cB / cL) * MB) / W(cB, cL), (shearShare(cL / cB) * ML) / W(cL, cB));
}

/** The effective load on a whole perimeter with rounded corners. W is that of (6.41), at any distance. */
export function roundedEffective(pad: ColumnPad, a: number, VEd: number): number {
  const u = 2 * (pad.cB + pad.cL + Math.PI * a);
  return VEd + momentLoad(pad, u, (c1, c2) => (c1 * c1) / 2 + c1 * c2 + 2 * c2 * a + 4 * a * a + Math.PI * a * c1);
}

/** The net reaction on a region of the most loaded quarter, and on that region in all four quarters together. */
function quarterLoads({ plane, ownPressure }: Contact, vertices: readonly Point[]): { worst: number; all: number } {
  const region = makeShape({ kind: "polygon", vertices });
  const load = (i: number, j: number): number =>
    netReaction({ ownPressure, plane: { s0: plane.s0, sx: i * plane.sx, sy: j * plane.sy } }, region).R;
  const worst = load(1, 1);
  return { worst: Math.max(worst, 0), all: Math.max(worst + load(1, -1) + load(-1, 1) + load(-1, -1), 0) };
}

/** Chords whose inner vertices stand a little outside the arc, so that they enclose just its area. */
function arcPoints(centre: Point, radius: number, from: number, to: number): Point[] {
  const step = (to - from) / CHORDS;
  const sectors = step === 0 ? CHORDS : (CHORDS * step) / Math.sin(step);
  const swell = (Math.sqrt(1 + (CHORDS - 2) * sectors) - 1) / (CHORDS - 2);
  return Array.from({ length: CHORDS + 1 }, (_, i) => {
    const r = i % CHORDS === 0 ? radius : swell * radius;
    return { x: centre.x + r * Math.cos(from + i * step), y: centre.y + r * Math.sin(from + i * step) };
  });
}

function points(...pairs: [number, number][]): Point[] {
  return pairs.map(([x, y]) => ({ x, y }));
}

/**
 * EN 1992-1-1 §6.4.4(2), for `a` short of the pad's corners. A perimeter that leaves the pad no longer surrounds the
 * column, so (6.51) does not fit it: its most loaded quarter carries the soil beyond that quarter.
 */
export function roundedPerimeter(pad: ColumnPad, contact: Contact, a: number): Perimeter {
  const [X, Y, x, y] = [pad.B / 2, pad.L / 2, pad.cB / 2, pad.cL / 2];
  const [withinB, withinL] = [a <= X - x, a <= Y - y];
  const from = withinB ? 0 : Math.acos((X - x) / a);
  const to = withinL ? Math.PI / 2 : Math.asin((Y - y) / a);
  const { worst, all: VEd } = quarterLoads(contact, [
    ...arcPoints({ x, y }, a, to, from),
    ...(withinB ? points([x + a, 0], [X, 0]) : []),
    { x: X, y: Y },
    ...(withinL ? points([0, Y], [0, y + a]) : []),
  ]);
  const u = 4 * (a * (to - from) + (withinB ? y : 0) + (withinL ? x : 0));
  return { a, u, VEd, effective: withinB && withinL ? roundedEffective(pad, a, VEd) : 4 * worst };
}

/**
 * D.M. 9/1/1996: the perimeter at mid-height of a 45° cone, against the soil beyond the cone's base. Where that base
 * reaches two edges of the pad, only the other two faces are loaded, over the pad's width at most.
 */
export function conePerimeter(pad: ColumnPad, contact: Contact): Perimeter {
  const { B, L, H, cB, cL } = pad;
  const [X, Y] = [B / 2, L / 2];
  const [x, y] = [Math.min(cB / 2 + H, X), Math.min(cL / 2 + H, Y)];
  const [a, whole] = [H / 2, 2 * (cB + cL) + 4 * H];
  if (x === X && y === Y) return { a, u: whole, VEd: 0, effective: 0 };
  const { worst, all: VEd } = quarterLoads(contact, points([x, 0], [X, 0], [X, Y], [0, Y], [0, y], [x, y]));
  if (x === X || y === Y) return { a, u: Math.min(whole, 2 * (x === X ? B : L)), VEd, effective: 4 * worst };
  return { a, u: whole, VEd, effective: VEd + momentLoad(pad, whole, (c1, c2) => (c1 + H) * ((c1 + H) / 2 + c2 + H)) };
}
