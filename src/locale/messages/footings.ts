export const FOOTINGS_MESSAGES = {};
