export const LOADS_MESSAGES = {};
