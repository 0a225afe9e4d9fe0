import type { Help } from "./entry";

export const ACTIONS_HELP: Help = {};
