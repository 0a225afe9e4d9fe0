import { problemsOf } from "./problem";

/** Problems that any part of the core may raise. */
export type CoreProblem =
  | "noConvergence"
  | "noSteel"
  | "barsOverlap"
  | "barsStickOut"
  | "moreSteelThanConcrete"
  | "strainLimitRange"
  | "ultimateOnly";

export const { badInput, noAnswer } = problemsOf<CoreProblem>();
