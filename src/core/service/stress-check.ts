import { SERVICE_RULES, type StressFactors } from "../codes/service";
import type { CodeName } from "../codes/code";
import type { Forces, Section } from "../section/section";
import type { Point } from "../section/shape";
import { worstWithEccentricity } from "./added-eccentricity";
import { type ElasticState, greatestSteelStress, homogenisedArea, solvedState } from "./elastic-state";
import { badInput } from "./problems";
import { DEFAULT_N, entryFor, type ServiceSettings } from "./settings";

/** In MPa. Undefined where the code sets none. */
interface StressLimits {
  readonly sigmaC: number | undefined;
  readonly sigmaS: number | undefined;
  readonly sigmaMean: number | undefined;
}

export function serviceState(
  section: Section,
  forces: Forces,
  { n = DEFAULT_N, eAdd }: ServiceSettings,
  sides: readonly Point[],
): ElasticState {
  const severity = ({ sigmaC, sigmaS = 0 }: ElasticState): number => (forces.N > 0 ? sigmaC : sigmaS);
  return worstWithEccentricity(forces, eAdd, sides, (moved) => solvedState(section, moved, n), severity);
}

export function meanStress({ section, forces, n }: ElasticState): number {
  return forces.N / homogenisedArea(section, n);
}

export function stressFactors(code: CodeName, { sls = "rare", exposure }: ServiceSettings): StressFactors {
  return entryFor(SERVICE_RULES[code].stressFactors(exposure), sls, code, "sls");
}

/** A material that the code leaves free is held to its strength once it passes it, so that it cannot pass the check. */
export function stressLimits(state: ElasticState, settings: ServiceSettings): StressLimits {
  const { code, fck } = state.section.concrete;
  const { fyk } = state.section.steel;
  const { meanStressShare } = SERVICE_RULES[code];
  const { concrete, steel } = stressFactors(code, settings);
  const sigmaC = concrete ? concrete * fck : state.sigmaC > fck ? fck : undefined;
  const sigmaS = steel ? steel * fyk : (state.sigmaS ?? 0) > fyk ? fyk : undefined;
  return { sigmaC, sigmaS, sigmaMean: meanStressShare && sigmaC && meanStressShare * sigmaC };
}

export function stressUtilisation(state: ElasticState, settings: ServiceSettings): number {
  if (settings.method === "allowable") throw badInput("notAllowableLimits", "method");
  const { sigmaC = Infinity, sigmaS = Infinity, sigmaMean = Infinity } = stressLimits(state, settings);
  const { limitsCompressedSteel } = SERVICE_RULES[state.section.concrete.code];
  const steel = limitsCompressedSteel ? greatestSteelStress(state) : (state.sigmaS ?? 0);
  return Math.max(state.sigmaC / sigmaC, steel / sigmaS, meanStress(state) / sigmaMean);
}
