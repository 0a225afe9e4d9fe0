import { problemsOf } from "../problem";

export type ShearProblem =
  | "strutAngleRange"
  | "strutAngleFixed"
  | "strutCrushes"
  | "strutSpentOnAxialForce"
  | "noStirrupsFit"
  | "torsionNeedsHoops"
  | "tooNarrowForTorsion";

export const { badInput, noAnswer } = problemsOf<ShearProblem>();
