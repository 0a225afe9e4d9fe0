export const SERVICE_MESSAGES = {};
