import { problemsOf } from "../problem";

export type ColumnProblem = "endMomentsSwapped" | "buckles" | "noEquilibrium" | "crushes" | "notCompressed";

export const { badInput, noAnswer } = problemsOf<ColumnProblem>();
