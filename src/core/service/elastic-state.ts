import { noAnswer as noCoreAnswer } from "../problems";
import { degreesOf } from "../section/direction";
import { type Forces, type Section, steelArea } from "../section/section";
import { stressPlane } from "./equilibrium";
import { noAnswer } from "./problems";
import { type Plane, rangeOn, valueAt } from "./zone";

/** A load on the edge of the kern leaves this much tension, beside the compression, by rounding alone. */
const ROUNDING = 1e-9;

/** A section in equilibrium by the n method. Stresses in MPa. */
export interface ElasticState {
  readonly section: Section;
  readonly forces: Forces;
  readonly n: number;
  /** 0 once cracked. */
  readonly nt: number;
  /** The stress of compressed concrete, about the gross centroid. */
  readonly plane: Plane;
  /** The plane at the most and the least compressed fibre. */
  readonly greatest: number;
  readonly least: number;
  /** Never negative. */
  readonly sigmaC: number;
  /** In the most stretched bar, positive in tension; undefined without steel. */
  readonly sigmaS: number | undefined;
  /** In the most compressed bar, positive in compression. */
  readonly sigmaS1: number | undefined;
}

/** Undefined where plain concrete cannot carry the load. */
export function elasticState(section: Section, forces: Forces, n: number, nt = 0): ElasticState | undefined {
  const plane = stressPlane(section, forces, n, nt);
  if (!plane) return undefined;
  const { shape, bars } = section;
  const [least, greatest] = rangeOn(shape, plane, shape.centroid);
  let sigmaS: number | undefined;
  let sigmaS1: number | undefined;
  for (const bar of bars) {
    if (bar.area === 0) continue;
    const stress = n * valueAt(plane, shape.centroid, bar);
    sigmaS = Math.max(sigmaS ?? -Infinity, -stress);
    sigmaS1 = Math.max(sigmaS1 ?? -Infinity, stress);
  }
  return { section, forces, n, nt, plane, greatest, least, sigmaC: Math.max(greatest, 0), sigmaS, sigmaS1 };
}

/** The greatest size of any bar's stress. */
export function greatestSteelStress({ sigmaS = 0, sigmaS1 = 0 }: ElasticState): number {
  return Math.max(sigmaS, sigmaS1);
}

export function whollyCompressed({ least, greatest }: ElasticState): boolean {
  return least >= -ROUNDING * greatest;
}

/** The rise of the plane for each mm square to the neutral axis. */
export function slopeOf({ plane }: ElasticState): number {
  return Math.hypot(plane.sx, plane.sy);
}

/** From the most compressed fibre to the neutral axis: negative in a tie, and undefined under a uniform stress. */
export function neutralAxisDepth(state: ElasticState): number | undefined {
  const slope = slopeOf(state);
  return slope > 0 ? state.greatest / slope : undefined;
}

/** The direction of the compressed side, square to the neutral axis, in degrees: 0 top, 90 right, up to 360. */
export function axisAngle({ plane: { sx, sy } }: ElasticState): number | undefined {
  return sx === 0 && sy === 0 ? undefined : degreesOf({ cos: sy, sin: sx });
}

/** The whole concrete and n times the steel. */
export function homogenisedArea({ shape, bars }: Section, n: number): number {
  return shape.area + n * steelArea(bars);
}

/** The n method's state, or a refusal where plain concrete has none. */
export function solvedState(section: Section, forces: Forces, n: number, nt = 0): ElasticState {
  const state = elasticState(section, forces, n, nt);
  if (!state) throw noCoreAnswer("noSteel", "section");
  return state;
}

/** Past yield the elastic strain is too small, and so is any crack or deflection taken from it. */
export function checkElastic(sigmaS: number, { steel: { fyk } }: Section, load: string): void {
  if (sigmaS > fyk) throw noAnswer("yieldedInService", load, { sigmaS, fyk });
}
