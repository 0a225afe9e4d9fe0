import { problemsOf } from "../problem";

export type DetailingProblem = "ruleLacksInput" | "noDuctilityClasses" | "barsDoNotFit" | "noSeismicBars";

export const { badInput, noAnswer } = problemsOf<DetailingProblem>();
