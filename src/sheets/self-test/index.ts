export { selfTestPlan } from "./plan";
export { type SelfTestResult, selfTestResult } from "./result";
