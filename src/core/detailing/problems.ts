import { problemsOf } from "../problem";

export type DetailingProblem = "ruleLacksInput" | "noDuctilityClasses" | "noBarsFit" | "noSeismicBars";

export const { badInput, noAnswer } = problemsOf<DetailingProblem>();
