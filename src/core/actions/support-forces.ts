import type { Sense } from "./combination";
import { inPattern, type Patterns } from "./patterns";

/** What a support takes in one pattern: N, positive in compression, and the moment at the column's head. */
export interface SupportState {
  readonly N: number;
  readonly M: number;
}

/** Pairs that act together. Each M is a size. */
export interface SupportForces {
  readonly greatestN: SupportState;
  readonly leastN: SupportState;
  readonly greatestM: SupportState;
}

/** The foot of a fixed, braced column takes half the head's moment, in double curvature. */
export const FOOT_OVER_HEAD = -0.5;

/** Moments this close, as a share of the greater, are equal: a symmetric frame has two such patterns. */
const EQUAL = 1e-9;

function pairIn(patterns: Patterns<SupportState>, chosen: (part: SupportState) => boolean): SupportState {
  return { N: inPattern(patterns, chosen, ({ N }) => N), M: Math.abs(inPattern(patterns, chosen, ({ M }) => M)) };
}

/** Among patterns with the same moment, that with the greater N. */
function greatestMoment(patterns: Patterns<SupportState>): SupportState {
  const pairFor = (sense: Sense): SupportState => pairIn(patterns, ({ N, M }) => (M === 0 ? N : sense * M) > 0);
  const [a, b] = [pairFor(1), pairFor(-1)];
  const tied = Math.abs(a.M - b.M) <= EQUAL * a.M;
  return (tied ? a.N > b.N : a.M > b.M) ? a : b;
}

export function supportForces(patterns: Patterns<SupportState>): SupportForces {
  return {
    greatestN: pairIn(patterns, ({ N }) => N > 0),
    leastN: pairIn(patterns, ({ N }) => N < 0),
    greatestM: greatestMoment(patterns),
  };
}
