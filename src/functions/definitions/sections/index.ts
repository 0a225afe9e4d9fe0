export { SECTION_TEXT } from "./section";
