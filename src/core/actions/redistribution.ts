import { REDISTRIBUTION_RULES } from "../codes/actions";
import type { CodeName } from "../codes/code";
import type { Concrete } from "../materials/concrete";
import type { SteelGrade } from "../materials/steel-grades";
import { clamp } from "../numeric/clamp";
import { passes } from "../utilisation";
import { type CombinationSettings, isUltimateCombination } from "./combination";
import { extreme, type Patterns } from "./patterns";
import { badInput } from "./problems";
import type { BeamState } from "./stiffness";

export interface RedistributionSettings extends CombinationSettings {
  readonly delta?: number;
  readonly steel?: SteelGrade;
}

/** The least εuk of ductility class B. */
const CLASS_B_STRAIN = 0.05;

/** The greatest share of a support moment that trimming takes off. */
const MOST_TRIMMED = 0.15;

export function deltaFloor({ code, steel }: RedistributionSettings): number {
  const { floor, floorClassA } = REDISTRIBUTION_RULES[code];
  return steel && steel.epsUk < CLASS_B_STRAIN ? floorClassA : floor;
}

/** Above 1 where the hinge is too brittle for any redistribution. */
export function deltaByRotation(xd: number, { grade, epsCu }: Concrete, code: CodeName): number {
  return REDISTRIBUTION_RULES[code].byRotation(xd, grade.fck, epsCu);
}

export function leastDelta(xd: number, concrete: Concrete, settings: RedistributionSettings): number {
  return clamp(deltaByRotation(xd, concrete, settings.code), deltaFloor(settings), 1);
}

/** The δ asked for, once the code allows it on these spans. Service combinations stay elastic. */
export function allowedDelta(lengths: readonly number[], settings: RedistributionSettings): number {
  const { delta = 1, code } = settings;
  if (delta === 1 || !isUltimateCombination(settings)) return 1;
  const least = deltaFloor(settings);
  if (delta < least) throw badInput("deltaTooLow", "delta", { least, code });
  const most = REDISTRIBUTION_RULES[code].spanRatio;
  for (let i = 1; i < lengths.length; i++) {
    const ratio = Math.max(lengths[i] / lengths[i - 1], lengths[i - 1] / lengths[i]);
    if (!passes(ratio / most)) throw badInput("spansTooUnequal", "delta", { left: i, right: i + 1, ratio, most });
  }
  return delta;
}

/** The moment at a joint on the side that hogs less over all the patterns. A joint at an end of the beam has none. */
function lesserMomentAt(joint: number, elastic: Patterns<BeamState>): (beam: BeamState) => number {
  if (joint === 0 || joint === elastic.always.length) return () => 0;
  const before = (beam: BeamState): number => beam[joint - 1].right;
  const after = (beam: BeamState): number => beam[joint].left;
  return extreme(elastic, -1, before) > extreme(elastic, -1, after) ? before : after;
}

/**
 * Redistributes a load case. The rule is the same for every case, whatever the signs, so superposition stays exact.
 * Either every end moment is multiplied by δ, or both sides of a joint lose the same moment, so that neither side's
 * greatest hogging falls below δ times its own. Circolare 2019 §C4.1.1.1.2.
 */
export function redistributor(
  elastic: Patterns<BeamState>,
  delta: number,
  code: CodeName,
): (beam: BeamState) => BeamState {
  if (!REDISTRIBUTION_RULES[code].keepsJoints) {
    return (beam) => beam.map((span) => ({ ...span, left: delta * span.left, right: delta * span.right }));
  }
  const joints = Array.from({ length: elastic.always.length + 1 }, (_, joint) => lesserMomentAt(joint, elastic));
  return (beam) => {
    const relief = joints.map((momentIn) => (1 - delta) * momentIn(beam));
    return beam.map((span, i) => ({ ...span, left: span.left - relief[i], right: span.right - relief[i + 1] }));
  };
}

/** A support moment rounded off over a support of width `a`. */
export function trimmedMoment(M: number, V: number, a: number): number {
  return M - Math.sign(M) * Math.min((Math.abs(V) * a) / 4, MOST_TRIMMED * Math.abs(M));
}
