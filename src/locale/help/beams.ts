import type { Help } from "./entry";

export const BEAMS_HELP: Help = {};
