import { problemsOf } from "../problem";

export type GeometryProblem =
  | "tooFewVertices"
  | "outlineCrosses"
  | "holeTouches"
  | "holeOutside"
  | "outlineTooSmall"
  | "outlineTooThin"
  | "flangeDoesNotFit"
  | "holeDoesNotFit"
  | "tooManyBars"
  | "barOutside"
  | "barSticksOut"
  | "barsCollide"
  | "barsDoNotFit"
  | "rowInParts"
  | "tooFewForCorners";

export const { badInput } = problemsOf<GeometryProblem>();
