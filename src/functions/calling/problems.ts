import { problemsOf } from "../../core/problem";

export type CallingProblem =
  | "blank"
  | "lengthLikeCentimetres"
  | "notAValue"
  | "upstreamError"
  | "textTooLong"
  | "rangeTooLarge"
  | "shapesDiffer"
  | "tooManyCases"
  | "tooManySections"
  | "tooManyCells"
  | "unknownOut"
  | "oneCaseOnly"
  | "outsDiffer"
  | "curvesInALine"
  | "notApplicable"
  | "notFinite"
  | "internal";

export const { badInput, noAnswer } = problemsOf<CallingProblem>();
