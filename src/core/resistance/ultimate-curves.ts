import { type Row, traceLoop, traceTurn } from "../numeric/trace";
import { type Direction, opposite } from "../section/direction";
import { AxialSearch } from "./axial-search";
import { COMPRESSED, CRUSHING, type LimitStates, SQUASH, TENSION } from "./limit-states";

/** A sideways moment under this fraction of the section's scale is the rounding of its coordinates. */
const SYMMETRIC = 1e-10;

/** The stages at which the curve has a corner: where a pivot changes, the concrete comes in, or a bar yields. */
function cornerStages(states: LimitStates): number[] {
  const { bars, steel, zone } = states.section;
  const stages = [TENSION, CRUSHING, COMPRESSED, SQUASH];
  states.addStagesAtStrain(stages, zone.top, 0);
  for (const { x, y } of bars) {
    const v = x * states.sin + y * states.cos;
    states.addStagesAtStrain(stages, v, steel.epsYd);
    states.addStagesAtStrain(stages, v, -steel.epsYd);
  }
  return stages;
}

/**
 * Rows N, M from pure tension through the positive moments and back, straight from the limit states.
 * Undefined unless the section is symmetric about the plane of bending, so that the neutral axis need not turn.
 */
export function symmetricDomain(states: LimitStates, direction: Direction, count: number): number[][] | undefined {
  let sense = 0;
  let symmetric = true;
  const tolerance = SYMMETRIC * states.span * states.lever;
  const face = (wanted: number): void => {
    if (wanted === sense) return;
    const { cos, sin } = wanted > 0 ? direction : opposite(direction);
    states.turn(cos, sin);
    sense = wanted;
  };
  const curve = (at: number): Row => {
    face(at <= SQUASH ? 1 : -1);
    states.reach(sense > 0 ? at : 2 * SQUASH - at);
    if (Math.abs(states.T) > tolerance) symmetric = false;
    return [states.N, states.cleaned(sense * states.M)];
  };
  face(1);
  const knots = cornerStages(states);
  face(-1);
  const back = cornerStages(states);
  for (let i = back.length - 2; i >= 0; i--) knots.push(2 * SQUASH - back[i]);
  const rows = traceLoop(curve, knots, count);
  return symmetric ? rows : undefined;
}

/** Rows Mx, My at one N, for a whole turn of the neutral axis. */
export function contourOfStates(states: LimitStates, N: number, count: number, inertiaRatio: number): number[][] {
  const search = new AxialSearch(states, N);
  const aspect = Math.sqrt(inertiaRatio);
  // Stretching the angle by the section's aspect spreads the points of a thin wall as evenly as a square's.
  const curve = (at: number): Row => {
    const cos = Math.cos(at);
    const sin = aspect * Math.sin(at);
    const length = Math.sqrt(cos * cos + sin * sin);
    search.turnTo(cos / length, sin / length);
    return [states.cleaned(states.Mx), states.cleaned(states.My)];
  };
  return traceTurn(curve, 2 * Math.PI, count);
}
