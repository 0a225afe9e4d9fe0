export { FOOT_PUNCH } from "./foot-punch";
export { FOOT_SIZE } from "./foot-size";
export { FOOT_SOIL } from "./foot-soil";
export { FOOT_TIE } from "./foot-tie";
export { PUNCH } from "./punch";
