export const BEAMS_MESSAGES = {};
