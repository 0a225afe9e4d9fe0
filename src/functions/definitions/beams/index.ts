export { ASWREQ } from "./aswreq";
export { BARS } from "./bars";
export { BEAM_RULES } from "./beam-rules";
export { COVER } from "./cover";
export { LBD } from "./lbd";
export { TRD } from "./trd";
export { VRD } from "./vrd";
export { VRDC } from "./vrdc";
