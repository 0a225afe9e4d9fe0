export { AREA } from "./area";
export { CONCRETE_PROPERTIES } from "./concrete";
export { STEEL_PROPERTIES } from "./steel";
