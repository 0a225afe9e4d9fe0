export { SECTION_STRESS, STRESS } from "./stress";
export { CRACKING_MOMENT, SECTION_CRACKING_MOMENT } from "./mcr";
export { CRACK_WIDTH, SECTION_CRACK_WIDTH } from "./wk";
export { WIDTH_LIMIT } from "./wlim";
export { DEFLECTION } from "./deflection";
