import { problemsOf } from "../problem";

export type DesignProblem =
  | "needsTooMuchSteel"
  | "compressionSteelIdle"
  | "strainOutOfReach"
  | "strainBeyondLimit"
  | "strainNotDesignable"
  | "noLayoutToScale";

export const { badInput, noAnswer } = problemsOf<DesignProblem>();
