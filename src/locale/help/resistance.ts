import type { Help } from "./entry";

export const RESISTANCE_HELP: Help = {};
