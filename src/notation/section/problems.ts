import { problemsOf } from "../../core/problem";

export type SectionTextProblem =
  | "notASection"
  | "notAShape"
  | "shapeInCentimetres"
  | "notAPoint"
  | "tooManyVertices"
  | "notVertices"
  | "notARingNumber"
  | "blankOrOrigin"
  | "notABarGroup"
  | "pitchOrDistance"
  | "barsOnEachSide"
  | "notABarRange"
  | "areaOrDiameter"
  | "yBeforeX"
  | "sectionTooLong";

export const { badInput } = problemsOf<SectionTextProblem>();
