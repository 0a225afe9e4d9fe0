/** Excel may restart an add-in that is silent for five seconds. These keep a call short, well above real use. */
export const MOST_CASES = 250_000;
export const MOST_RESULT_CELLS = 1_000_000;
export const MOST_SECTIONS = 10_000;
export const MOST_CURVES = 100;
export const MOST_CURVE_ROWS = 50_000;
export const MOST_OPTION_CELLS = 2_000;

/** The longest text that an Excel cell holds. */
export const LONGEST_TEXT = 32_767;

/** Excel cuts an error's message here. */
export const LONGEST_MESSAGE = 255;
