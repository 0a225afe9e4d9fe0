import type { Help } from "./entry";

export const COLUMNS_HELP: Help = {};
