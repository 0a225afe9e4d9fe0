export const ACTIONS_MESSAGES = {};
