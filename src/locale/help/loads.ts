import type { Help } from "./entry";

export const LOADS_HELP: Help = {};
