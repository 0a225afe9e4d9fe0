export { contourPlan } from "./contour";
export { curvaturePlan } from "./curvature";
export { domainPlan } from "./domain";
export { examplePlan, type FunctionExample } from "./example";
export { type ForceRow, forceTablePlan } from "./force-table";
export type { Destination, LoadInput, SectionInput } from "./input";
export { outlinePlan } from "./outline";
