import { problemsOf } from "../problem";

export type ServiceProblem = "notAnExposure" | "needsExposureClass";

export const { badInput, noAnswer } = problemsOf<ServiceProblem>();
