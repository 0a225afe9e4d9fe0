export const COLUMNS_MESSAGES = {};
