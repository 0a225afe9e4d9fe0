export const SECTIONS_MESSAGES = {};
