import type { Point } from "../section/shape";
import { type ElasticState, slopeOf, whollyCompressed } from "./elastic-state";
import { homogenised } from "./equilibrium";
import { addPart, type Moments, positiveZone, rangeOn, valueAt } from "./zone";

/**
 * A solved state as a hand calculation writes it, bending about an axis parallel to the neutral one. Depths run from
 * the most compressed fibre. The stress is Mn·(dAxis − depth)/J, plus N/Aid where the axis is not the neutral one.
 */
export interface Inertia {
  readonly h: number;
  /** Of the gross centroid, the most stretched bar and the most compressed bar. */
  readonly dG: number;
  readonly d: number | undefined;
  readonly d2: number | undefined;
  /** The axis is the neutral one in a section cracked in part, and else passes through the working section's centroid. */
  readonly aboutNeutralAxis: boolean;
  readonly dAxis: number;
  readonly Aid: number;
  readonly Jc: number;
  readonly Js: number;
  readonly J: number;
  /** The load's moment about the gross centroid, and about the axis. */
  readonly M: number;
  readonly Mn: number;
}

/** The unit vector towards the compressed side: the top, under a uniform stress. */
export function compressedSide(state: ElasticState): Point {
  const slope = slopeOf(state);
  return slope > 0 ? { x: state.plane.sx / slope, y: state.plane.sy / slope } : { x: 0, y: 1 };
}

/** The concrete that works, about the gross centroid. */
function workingConcrete({ section, nt, plane }: ElasticState): Moments {
  const { shape } = section;
  const sum = homogenised(section, 0, nt, shape.centroid);
  addPart(sum, 1 - nt, positiveZone(shape, plane, shape.centroid), 0, 0);
  return sum;
}

export function inertiaOf(state: ElasticState): Inertia {
  const { section, forces, n, nt, plane } = state;
  const { shape, bars } = section;
  const u = compressedSide(state);
  const height = { s0: 0, sx: u.x, sy: u.y };
  const [bottom, dG] = rangeOn(shape, height, shape.centroid);
  const levels = bars.map((bar) => valueAt(height, shape.centroid, bar));
  const overBars = (term: (level: number) => number): number =>
    bars.reduce((sum, { area }, i) => sum + area * term(levels[i]), 0);
  // A section under no load is whole, not cracked.
  const concrete = workingConcrete(whollyCompressed(state) ? { ...state, nt: 1 } : state);
  const first = u.x * concrete.x + u.y * concrete.y;
  const second = u.x * u.x * concrete.xx + 2 * u.x * u.y * concrete.xy + u.y * u.y * concrete.yy;
  const Aid = concrete.A + n * overBars(() => 1);
  const aboutNeutralAxis = nt === 0 && state.greatest > 0 && !whollyCompressed(state);
  const axis = aboutNeutralAxis ? -plane.s0 / slopeOf(state) : (first + n * overBars((level) => level)) / Aid;
  const Jc = second - axis * (2 * first - axis * concrete.A);
  const Js = overBars((level) => (level - axis) ** 2);
  const M = forces.Mx * u.y + forces.My * u.x;
  return {
    h: dG - bottom,
    dG,
    d: bars.length ? dG - Math.min(...levels) : undefined,
    d2: bars.length ? dG - Math.max(...levels) : undefined,
    aboutNeutralAxis,
    dAxis: dG - axis,
    Aid,
    Jc,
    Js,
    J: Jc + n * Js,
    M,
    Mn: M - forces.N * axis,
  };
}
