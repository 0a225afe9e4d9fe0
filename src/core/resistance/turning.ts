import { RisingRoot } from "../numeric/secant";
import type { Direction } from "../section/direction";
import type { LimitStates } from "./limit-states";

interface Turning {
  /** Brings the states to the one wanted, with the compressed side in a direction. */
  readonly settle: (cos: number, sin: number) => void;
  /** First guesses of the turn, in radians, and of the sideways moment gained for each radian. */
  readonly turn: number;
  readonly slope: number;
  /** On the sideways moment. */
  readonly tolerance: number;
}

/** Turns the neutral axis until the moment lies along a direction. False where no quarter turn either way does it. */
export function turnUntilAlong(states: LimitStates, { cos, sin }: Direction, turning: Turning): boolean {
  const sideways = (turn: number): number => {
    const c = Math.cos(turn);
    const s = Math.sin(turn);
    turning.settle(cos * c - sin * s, sin * c + cos * s);
    return states.M * s + states.T * c;
  };
  const { turn, slope, tolerance } = turning;
  return !Number.isNaN(new RisingRoot(slope).solve(sideways, -Math.PI / 2, Math.PI / 2, turn, tolerance));
}
