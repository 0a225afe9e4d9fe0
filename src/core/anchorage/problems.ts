import { problemsOf } from "../problem";

export type AnchorageProblem = "plainBarsNotCovered" | "classSetsNoCover" | "noDesignLife";

export const { badInput, noAnswer } = problemsOf<AnchorageProblem>();
