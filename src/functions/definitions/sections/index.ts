export { SECTION_TEXT } from "./section";
export { SECTION_PROPERTIES } from "./properties";
export { SECTION_OUTLINE } from "./outline";
