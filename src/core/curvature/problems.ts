import { problemsOf } from "../problem";

export type CurvatureProblem = "blockHasNoCurve" | "noCurveAtN" | "noCore" | "hoopsNeedLayout" | "hoopsStickOut";

export const { badInput, noAnswer } = problemsOf<CurvatureProblem>();
