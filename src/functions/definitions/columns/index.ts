export { SEC_MCURV } from "./curvature";
export { COL_MED } from "./design-moment";
export { COL_RULES } from "./rules";
export { COL_SIZE } from "./size";
