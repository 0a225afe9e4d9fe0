import { problemsOf } from "../../core/problem";

export type ForceTableProblem =
  | "noForceHeader"
  | "noLoads"
  | "tooManyLoads"
  | "tooManyColumns"
  | "repeatedForce"
  | "unknownForce"
  | "shearOrTorsion"
  | "unknownForceUnit"
  | "missingForceUnit"
  | "unknownTableSign"
  | "secondTable"
  | "unreadableForce"
  | "ambiguousForce"
  | "raggedLine"
  | "largerThanSheet"
  | "tableTextTooLong";

export const { badInput } = problemsOf<ForceTableProblem>();
