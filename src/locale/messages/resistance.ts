export const RESISTANCE_MESSAGES = {};
