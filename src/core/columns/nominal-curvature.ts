import { COLUMN_RULES, type Slender } from "../codes/columns";
import { Ecm } from "../materials/concrete";
import { ultimateSurface } from "../resistance/ultimate";
import type { Direction } from "../section/direction";
import { type Section, steelArea } from "../section/section";
import { depthAlong } from "../section/shape";
import { checkNotCrushed, type Column, crushingLoad, inertiaAlong, steelInertiaAlong } from "./column";
import { noAnswer } from "./problems";

export interface SecondOrder {
  readonly curvature: number;
  readonly e2: number;
  /** By nominal curvature. */
  readonly Kphi?: number;
  /** By the model column: the greatest first-order moment that finds an equilibrium. */
  readonly M0Rd?: number;
}

function balancedLoad(section: Section, { cos, sin }: Direction): number {
  const { nuBalanced } = COLUMN_RULES[section.concrete.code];
  if (nuBalanced !== undefined) return nuBalanced * section.shape.area * section.concrete.sigmaPeak;
  const { states } = ultimateSurface(section);
  states.turn(cos, sin);
  states.reach(states.stageOfBarStrain(section.steel.epsYd));
  return states.N;
}

/** K2, which EN 1992-1-1 (5.36) calls Kr: beyond the balanced load the section fails at a lesser curvature. */
export function axialFactor({ section, N, settings }: Column, direction: Direction): number {
  const [balanced, crushing] = [balancedLoad(section, direction), crushingLoad(section)];
  return settings.K2 ?? (N <= balanced ? 1 : Math.max((crushing - N) / (crushing - balanced), 0));
}

/** The formula has no instability of its own, so a load above Euler's for the uncracked section is refused here. */
function checkStands({ section, N, l0 }: Column, direction: Direction): void {
  const stiffness =
    Ecm(section.concrete) * inertiaAlong(section.shape, direction) +
    section.steel.Es * steelInertiaAlong(section, direction);
  const euler = (Math.PI / l0) ** 2 * stiffness;
  if (N >= euler) throw noAnswer("buckles", "NEd", { euler });
}

/** EN 1992-1-1 §5.8.8.3, with d = h/2 + is, which is the usual d for bars on two faces. */
export function nominalCurvature(column: Column, direction: Direction, slender: Slender): SecondOrder {
  const { section, l0, settings } = column;
  checkNotCrushed(column);
  checkStands(column, direction);
  const K2 = axialFactor(column, direction);
  const Kphi = COLUMN_RULES[settings.code].curvatureFactor(slender);
  const d =
    depthAlong(section.shape, direction) / 2 +
    Math.sqrt(steelInertiaAlong(section, direction) / steelArea(section.bars));
  const curvature = (K2 * Kphi * section.steel.epsYd) / (0.45 * d);
  return { curvature, e2: (curvature * l0 * l0) / 10, Kphi };
}
