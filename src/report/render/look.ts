import { COLORS, FAILED, IN_ERROR, PASSED, STYLES } from "../../sheets/kit/look";

/** The colours of the templates, so that a report and a workbook look alike. */
export const INK = COLORS.ink;
export const GREY = COLORS.grey;
export const RULE = COLORS.rule;
export const HEADER_FILL = STYLES.header.fill;
export const OUTCOME_LOOKS = { passes: PASSED, fails: FAILED, incomplete: IN_ERROR } as const;

export const FONT = "Arial";

/** In points. */
export const SIZES = { title: 17, heading1: 12, heading2: 10, body: 9.5, table: 8.5, small: 7.5, space: 130 } as const;
