import { problemsOf } from "../problem";

export type ActionsProblem =
  | "needsPsi"
  | "notACategory"
  | "loadUnitsDiffer"
  | "notAList"
  | "listLength"
  | "gapInSpans"
  | "needsHeight"
  | "needsSupportWidth"
  | "deltaTooLow"
  | "spansTooUnequal"
  | "tooFewStations";

export const { badInput } = problemsOf<ActionsProblem>();
