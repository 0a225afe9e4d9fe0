import { type CombinationSettings, permanentFactor, unitWeight } from "../actions/combination";
import { findRoot } from "../numeric/root";
import { badInput, noAnswer } from "./problems";

/** x runs along B, and y along L. */
export interface Pad {
  readonly B: number;
  readonly L: number;
  readonly H: number;
}

/** With the design load at the middle of its base. MB tilts the side B. */
export interface LoadedPad extends Pad {
  readonly NEd: number;
  readonly MB: number;
  readonly ML: number;
}

/** With its column, cB along B by cL, and the distance from the base to the bars. */
export interface ColumnPad extends LoadedPad {
  readonly cB: number;
  readonly cL: number;
  readonly d1: number;
}

/** The depth to the bottom bars, of a pad that the methods for a pressing column fit. */
export function effectiveDepth({ B, L, H, cB, cL, d1, NEd }: ColumnPad): number {
  if (cB > B) throw badInput("columnWiderThanPad", "cB", { side: B });
  if (cL > L) throw badInput("columnWiderThanPad", "cL", { side: L });
  if (2 * d1 >= H) throw badInput("padTooThin", "H", { d1 });
  if (NEd < 0) throw noAnswer("columnPulls", "NEd");
  return H - d1;
}

/** A pad is rigid while it reaches out no more than twice its height. */
export function rigidHeight(side: number, c: number): number {
  return (side - c) / 4;
}

/** The side of the least square pad, just rigid, that presses no more than `soil`. Never less than the column. */
export function padSide(NEd: number, soil: number, c: number, settings: CombinationSettings): number {
  if (NEd < 0) throw noAnswer("columnPulls", "NEd");
  const weightless = Math.sqrt(NEd / soil);
  const weight = permanentFactor("G1", settings).unfavourable * unitWeight(settings);
  if (weightless <= c || weight === 0) return Math.max(weightless, c);
  const carried = (side: number): number => side * side * (soil - weight * rigidHeight(side, c));
  // Past this side the pad gains more weight than bearing.
  const best = Math.max((2 / 3) * ((4 * soil) / weight + c), c);
  if (carried(best) < NEd) throw noAnswer("soilTooWeak", "soil", { most: carried(best) });
  return findRoot((side) => carried(side) - NEd, c, best);
}
