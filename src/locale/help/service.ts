import type { Help } from "./entry";

export const SERVICE_HELP: Help = {};
