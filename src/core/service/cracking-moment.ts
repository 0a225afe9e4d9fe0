import { SERVICE_RULES } from "../codes/service";
import { type Concrete, fctm } from "../materials/concrete";
import { findPeak, findRoot } from "../numeric/root";
import { directionOf } from "../section/direction";
import type { Forces, Section } from "../section/section";
import { extent } from "../section/shape";
import { type ElasticState, homogenisedArea, solvedState } from "./elastic-state";
import { noAnswer } from "./problems";
import { DEFAULT_N, type ServiceSettings } from "./settings";

export interface CrackingMoment {
  readonly Mcr: number;
  /** The uncracked section under N and Mcr. */
  readonly state: ElasticState;
}

/** The tension at which the code takes a crack to form. */
export function formationStress(concrete: Concrete): number {
  return fctm(concrete) / SERVICE_RULES[concrete.code].formationDivisor;
}

export function uncrackedState(
  section: Section,
  forces: Forces,
  { n = DEFAULT_N, nt = 1 }: ServiceSettings,
): ElasticState {
  return solvedState(section, forces, n, nt);
}

/** In the concrete of an uncracked section. Negative where it is all compressed. */
export function greatestTension({ least, nt }: ElasticState): number {
  return -least * nt;
}

/** The code's own strength in axial tension, where an uncracked state passes it. */
function axialStrengthPassed({ section: { concrete }, plane, nt }: ElasticState): number | undefined {
  const strength = (SERVICE_RULES[concrete.code].formationInTension ?? Infinity) * fctm(concrete);
  return -plane.s0 * nt > strength ? strength : undefined;
}

export function staysWhole(uncracked: ElasticState): boolean {
  return greatestTension(uncracked) <= formationStress(uncracked.section.concrete) && !axialStrengthPassed(uncracked);
}

/**
 * The greatest moment along `angle` (degrees) that leaves the section whole under N. With unequal steel a tie may
 * crack at M = 0 and yet be whole over a range of moments to one side, so the result can be negative.
 */
export function crackingMoment(section: Section, N: number, angle: number, settings: ServiceSettings): CrackingMoment {
  const fct = formationStress(section.concrete);
  const { cos, sin } = directionOf(angle);
  const stateAt = (M: number): ElasticState => uncrackedState(section, { N, Mx: M * cos, My: M * sin }, settings);
  const spare = (M: number): number => fct - greatestTension(stateAt(M));
  const underN = stateAt(0);
  const axialStrength = axialStrengthPassed(underN);
  if (axialStrength) throw noAnswer("crackedByN", "NEd", { fct: axialStrength });
  const { n, nt } = underN;
  const [bottom, top] = extent(section.shape.outline, sin, cos);
  // No stresses with tensions up to fct can add up to this moment.
  const beyond = ((2 * fct * homogenisedArea(section, n)) / nt + Math.abs(N)) * (top - bottom);
  const whole = spare(0) >= 0 ? 0 : findPeak(spare, -beyond, beyond);
  if (spare(whole) < 0) throw noAnswer("crackedByN", "NEd", { fct });
  const Mcr = findRoot(spare, whole, beyond);
  return { Mcr, state: stateAt(Mcr) };
}
