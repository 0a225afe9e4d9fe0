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
  | "noRoomForBars"
  | "rowInParts"
  | "tooFewForCorners"
  | "nothingToDraw"
  | "tooFewRowsToDraw";

export const { badInput, noAnswer } = problemsOf<GeometryProblem>();
