import { problemsOf } from "../problem";

export type ResistanceProblem =
  | "beyondAxialLimits"
  | "noMomentAlong"
  | "zeroMomentOutside"
  | "noKeyPoint"
  | "fieldsAreUltimate"
  | "ghersiSection"
  | "ghersiDirection";

export const { badInput, noAnswer } = problemsOf<ResistanceProblem>();
