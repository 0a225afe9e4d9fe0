import type { Help } from "./entry";

export const FOOTINGS_HELP: Help = {};
