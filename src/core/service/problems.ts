import { problemsOf } from "../problem";

export type ServiceProblem =
  | "notAnExposure"
  | "needsExposureClass"
  | "needsExposure"
  | "noServiceLimit"
  | "notAllowableLimits"
  | "crackedByN"
  | "bareStretchedFace"
  | "needsBarDiameter"
  | "yieldedInService"
  | "spanBeyondRule";

export const { badInput, noAnswer } = problemsOf<ServiceProblem>();
