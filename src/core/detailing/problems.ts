import { problemsOf } from "../problem";

export type DetailingProblem = "ruleLacksInput" | "noDuctilityClasses";

export const { badInput, noAnswer } = problemsOf<DetailingProblem>();
