import { type Direction, momentAlong } from "../section/direction";
import { COMPRESSED, CRUSHING, type LimitStates, SQUASH, TENSION } from "./limit-states";
import { turnUntilAlong } from "./turning";

const TOLERANCE = 1e-10;

/** The seven limits of the six fields of failure, for the direction that the states are turned to. */
const LIMITS: readonly ((states: LimitStates) => number)[] = [
  () => TENSION,
  (states) => states.epsUd / (states.epsUd + states.section.concrete.epsCu),
  () => CRUSHING,
  (states) => states.stageOfBarStrain(states.section.steel.epsYd),
  (states) => states.stageOfBarStrain(0),
  () => COMPRESSED,
  () => SQUASH,
];

/**
 * N and M at each limit of the fields, from pure tension to pure compression, with the moment along a direction.
 * In an unsymmetric section a limit may not occur with such a moment: it is then undefined.
 */
export function keyPoints(states: LimitStates, direction: Direction): (readonly [number, number] | undefined)[] {
  const scale = states.span * states.lever;
  return LIMITS.map((stageOf) => {
    const settle = (cos: number, sin: number): void => {
      states.turn(cos, sin);
      states.reach(stageOf(states));
    };
    if (!turnUntilAlong(states, direction, { settle, turn: 0, slope: scale, tolerance: TOLERANCE * scale }))
      return undefined;
    return [states.N, states.cleaned(momentAlong(states, direction))];
  });
}
