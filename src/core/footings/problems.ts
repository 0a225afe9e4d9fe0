import { problemsOf } from "../problem";

export type FootingsProblem =
  | "soilUnit"
  | "soilTooWeak"
  | "padOverturns"
  | "columnPulls"
  | "columnWiderThanPad"
  | "padTooThin"
  | "slabTooThin"
  | "linksTooFarApart"
  | "beyondPunchingSteel";

export const { badInput, noAnswer } = problemsOf<FootingsProblem>();
