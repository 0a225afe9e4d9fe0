export { COMBO } from "./combo";
export { FRAME } from "./frame";
export { MTRIM } from "./mtrim";
export { REDIST } from "./redist";
