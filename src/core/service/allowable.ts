import { allowableConcreteStress } from "../materials/concrete";
import { leastSide } from "../section/least-side";
import type { Forces, Section } from "../section/section";
import { type ElasticState, elasticState, greatestSteelStress, homogenisedArea } from "./elastic-state";
import { DEFAULT_N } from "./settings";

/** What is left out takes the materials' value. */
export interface AllowableSettings {
  readonly n?: number;
  readonly sigmaC?: number;
  readonly sigmaS?: number;
}

/** Stresses in MPa. */
export interface AllowableLimits {
  readonly n: number;
  readonly sigmaC: number;
  readonly sigmaS: number;
  /** The limit on N over the homogenised area, and the N that reaches it. */
  readonly sigmaMean: number;
  readonly NMax: number;
}

export interface AllowableState {
  /** Proportional to the load. Infinity where no equilibrium exists. */
  readonly utilisation: number;
  readonly governs: "concrete" | "steel" | "meanStress";
  readonly limits: AllowableLimits;
  readonly sigmaMean: number;
  /** Undefined where no equilibrium exists. */
  readonly stresses: ElasticState | undefined;
}

/** The mean stress is held to 0.7·σc, less 3% for each cm by which a side is under 25 cm. D.M. 14/2/1992 §3.1.3. */
export function allowableLimits(section: Section, settings: AllowableSettings): AllowableLimits {
  const n = settings.n ?? DEFAULT_N;
  const sigmaC = settings.sigmaC ?? allowableConcreteStress(section.concrete);
  const sigmaS = settings.sigmaS ?? section.steel.sigmaAllow;
  const sigmaMean = 0.7 * sigmaC * (1 - 0.003 * Math.max(250 - leastSide(section.shape), 0));
  return { n, sigmaC, sigmaS, sigmaMean, NMax: sigmaMean * homogenisedArea(section, n) };
}

/** The check by allowable stresses. Pass `limits` to spare finding them again for each load on one section. */
export function allowableState(
  section: Section,
  forces: Forces,
  settings: AllowableSettings,
  limits: AllowableLimits = allowableLimits(section, settings),
): AllowableState {
  const stresses = elasticState(section, forces, limits.n);
  const sigmaMean = forces.N / homogenisedArea(section, limits.n);
  const concrete = stresses ? stresses.sigmaC / limits.sigmaC : Infinity;
  const steel = stresses ? greatestSteelStress(stresses) / limits.sigmaS : 0;
  const utilisation = Math.max(concrete, steel, sigmaMean / limits.sigmaMean);
  const governs = utilisation === concrete ? "concrete" : utilisation === steel ? "steel" : "meanStress";
  return { utilisation, governs, limits, sigmaMean, stresses };
}
