export { CHECK, SEC_CHECK } from "./check";
export { DOMAIN, SEC_DOMAIN, SEC_MXMY } from "./curves";
export { MRD, SEC_MRD } from "./moment";
