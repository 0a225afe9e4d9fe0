import { type CombinationSettings, isUltimateCombination, permanentFactor, unitWeight } from "../actions/combination";
import { ACTION_RULES } from "../codes/actions";
import { makeShape, type Point, rectangleRing, type Shape } from "../section/shape";
import { stressPlane } from "../service/equilibrium";
import { type Plane, positiveZone } from "../service/zone";
import { passes } from "../utilisation";
import type { LoadedPad, Pad } from "./pad";
import { noAnswer } from "./problems";

/** The soil presses with the plane where that is positive. Its slopes are never negative: moments count by size. */
export interface Contact {
  readonly plane: Plane;
  /** The pad's factored weight over its base, MPa. */
  readonly ownPressure: number;
}

const MIDDLE: Point = { x: 0, y: 0 };

function padWeight({ B, L, H }: Pad, gamma: number, settings: CombinationSettings): number {
  return gamma * unitWeight(settings) * B * L * H;
}

/** The pad's weight as a load on the soil, N. */
export function designWeight(pad: Pad, settings: CombinationSettings): number {
  return padWeight(pad, permanentFactor("G1", settings).unfavourable, settings);
}

/** What tips the pad about its worse edge over what holds it down, with its weight at the factor for equilibrium. */
export function overturning(pad: LoadedPad, settings: CombinationSettings): number {
  const { B, L, NEd, MB, ML } = pad;
  const gamma = isUltimateCombination(settings) ? ACTION_RULES[settings.code].stabilising : 1;
  const tipping = 2 * Math.max(Math.abs(MB) / B, Math.abs(ML) / L) + Math.max(-NEd, 0);
  return tipping && tipping / (Math.max(NEd, 0) + padWeight(pad, gamma, settings));
}

function baseOf({ B, L }: LoadedPad): Shape {
  return makeShape(rectangleRing(B, L));
}

function pressurePlane(pad: LoadedPad, N: number): Plane | undefined {
  const { B, L } = pad;
  const [Mx, My] = [Math.abs(pad.ML), Math.abs(pad.MB)];
  if (6 * (My / B + Mx / L) <= N)
    return { s0: N / (B * L), sx: (12 * My) / (L * B ** 3), sy: (12 * Mx) / (B * L ** 3) };
  return stressPlane({ shape: baseOf(pad), bars: [] }, { N, Mx, My }, 1);
}

/** The exact contact with a linear soil that takes no tension. */
export function contactOf(pad: LoadedPad, role: "favourable" | "unfavourable", settings: CombinationSettings): Contact {
  const { B, L, NEd, MB, ML } = pad;
  const weight = padWeight(pad, permanentFactor("G1", settings)[role], settings);
  const plane = passes(overturning(pad, settings)) ? pressurePlane(pad, NEd + weight) : undefined;
  if (plane) return { plane, ownPressure: weight / (B * L) };
  const tilts = Math.abs(MB) / B >= Math.abs(ML) / L ? "MB" : "ML";
  throw noAnswer("padOverturns", NEd < 0 ? "NEd" : tilts);
}

/** The pressure under the most loaded corner (1) or the one across from it (-1). */
export function cornerPressure({ B, L }: LoadedPad, { plane }: Contact, corner: 1 | -1): number {
  return Math.max(plane.s0 + (corner * (plane.sx * B + plane.sy * L)) / 2, 0);
}

/** The share of the base that touches the soil. */
export function contactShare(pad: LoadedPad, { plane }: Contact): number {
  return plane.sx + plane.sy === 0 ? 1 : positiveZone(baseOf(pad), plane, MIDDLE).A / (pad.B * pad.L);
}

/** The soil's push on a part of the base, net of the concrete above it: the force R, and ∫x dR and ∫y dR. */
export function netReaction({ plane, ownPressure }: Contact, part: Shape): Point & { R: number } {
  const { A, x, y, xx, yy, xy } = positiveZone(part, plane, MIDDLE);
  const { s0, sx, sy } = plane;
  const weight = ownPressure * part.area;
  return {
    R: s0 * A + sx * x + sy * y - weight,
    x: s0 * x + sx * xx + sy * xy - weight * part.centroid.x,
    y: s0 * y + sx * xy + sy * yy - weight * part.centroid.y,
  };
}
