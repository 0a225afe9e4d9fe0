import { BOND_RULES } from "../codes/bond";
import type { Concrete } from "../materials/concrete";
import type { Steel } from "../materials/steel";
import { noAnswer } from "./problems";

interface BondSettings {
  readonly bond?: "good" | "poor";
  /** The share of the bars that is lapped at one section: all of them, unless it is given. */
  readonly lapped?: number;
}

/** Of a straight bar at fyd, with no credit for cover or confinement. Lengths in mm. */
interface Anchorage {
  readonly fyd: number;
  readonly eta1: number;
  readonly eta2: number;
  readonly fbd: number;
  readonly lbRqd: number;
  readonly lbMin: number;
  readonly lbd: number;
  readonly alpha6: number;
  readonly lap: number;
  /** From the column's face, where the code has the rule. */
  readonly lbJoint: number | undefined;
}

/** Design bond strength in good conditions, up to Ø32. Bond is brittle: the concrete must keep its partial factor. */
export function bondStrength(concrete: Concrete, ribbed = true): number {
  const rules = BOND_RULES[concrete.code];
  const strength = ribbed ? rules.ribbed : rules.plain;
  if (!strength) throw noAnswer("plainBarsNotCovered", "fyk");
  return strength(concrete);
}

export function anchorageOf(phi: number, concrete: Concrete, steel: Steel, settings: BondSettings): Anchorage {
  const { poorFactor, sizeFactor, leastAnchorage, lapFactor, leastLap, joint } = BOND_RULES[concrete.code];
  const eta1 = settings.bond === "poor" ? poorFactor : 1;
  const eta2 = sizeFactor(phi);
  const fbd = eta1 * eta2 * bondStrength(concrete, steel.grade.ribbed);
  const lengthFor = (stress: number): number => (phi * stress) / (4 * fbd);
  const lbRqd = lengthFor(steel.fyd);
  const lbMin = leastAnchorage(phi);
  const alpha6 = lapFactor(settings.lapped ?? 1);
  return {
    fyd: steel.fyd,
    eta1,
    eta2,
    fbd,
    lbRqd,
    lbMin,
    lbd: Math.max(lbRqd, lbMin),
    alpha6,
    lap: Math.max(alpha6 * lbRqd, leastLap(phi)),
    lbJoint: joint && joint.deadLength * phi + Math.max(lengthFor(joint.overstrength * steel.fyk), lbMin),
  };
}
