import { clamp } from "../numeric/clamp";
import { RisingRoot } from "../numeric/secant";
import { noAnswer } from "../problems";
import type { Direction } from "../section/direction";
import { CRUSHING, type LimitStates, SQUASH, TENSION } from "./limit-states";
import { peakStress } from "./response";
import { turnUntilAlong } from "./turning";

const FORCE_TOLERANCE = 1e-13;
const DIRECTION_TOLERANCE = 1e-11;

/** Finds the limit states that carry one axial force, which must lie between uniform tension and uniform compression. */
export class AxialSearch {
  private readonly root: RisingRoot;
  private stage: number;
  private readonly excess = (stage: number): number => {
    this.states.reach(stage);
    return this.states.N - this.N;
  };

  constructor(
    private readonly states: LimitStates,
    private readonly N: number,
  ) {
    // The first guess: a parabola–rectangle on a constant width, with the steel's force growing with the depth.
    const slope = 0.81 * states.section.area * peakStress(states.section.concrete) - 0.9 * states.tensionN;
    this.root = new RisingRoot(slope);
    this.stage = clamp(CRUSHING + (N - 0.35 * states.tensionN) / slope, CRUSHING, 2.5);
  }

  /** Brings the states to N with the compressed side in a direction. Below the squash load there is one such state. */
  turnTo(cos: number, sin: number): void {
    const { states, N } = this;
    const tolerance = FORCE_TOLERANCE * states.span;
    states.turn(cos, sin);
    if (N <= states.tensionN + tolerance) return states.reach(TENSION);
    // Steel that is still elastic at εc2 can carry the squash load again at some curvature: then that state is found.
    if (N >= states.squashN - tolerance && this.excess(SQUASH - 1e-6) <= 0) return states.reach(SQUASH);
    this.stage = this.root.solve(this.excess, TENSION, SQUASH, this.stage, tolerance);
    if (Number.isNaN(this.stage)) throw noAnswer("noConvergence");
  }

  /** Brings the states to N with the moment along a direction, if it can. */
  alignWith(direction: Direction): boolean {
    const { states } = this;
    const tolerance = DIRECTION_TOLERANCE * states.span * states.lever;
    this.turnTo(direction.cos, direction.sin);
    if (Math.abs(states.T) <= tolerance) return true;
    const slope = Math.abs(states.M) + Math.abs(states.T);
    const settle = (cos: number, sin: number): void => this.turnTo(cos, sin);
    return turnUntilAlong(states, direction, { settle, turn: -states.T / slope, slope, tolerance });
  }
}
