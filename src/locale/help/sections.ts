import type { Help } from "./entry";

export const SECTIONS_HELP: Help = {};
