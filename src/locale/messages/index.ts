import type { Text } from "../language";
import { ACTIONS_MESSAGES } from "./actions";
import { BEAMS_MESSAGES } from "./beams";
import { CALLING_MESSAGES } from "./calling";
import { COLUMNS_MESSAGES } from "./columns";
import { CORE_MESSAGES } from "./core";
import { FOOTINGS_MESSAGES } from "./footings";
import { LOADS_MESSAGES } from "./loads";
import { NOTATION_MESSAGES } from "./notation";
import { RESISTANCE_MESSAGES } from "./resistance";
import { SECTIONS_MESSAGES } from "./sections";
import { SERVICE_MESSAGES } from "./service";

/**
 * What follows `argument = value: ` in an error, by the code of its problem: what is wrong and what would do.
 * `{name}` is a fact of the problem, and `{name:kN}` that fact in a unit.
 */
export const MESSAGES = {
  ...ACTIONS_MESSAGES,
  ...BEAMS_MESSAGES,
  ...CALLING_MESSAGES,
  ...COLUMNS_MESSAGES,
  ...CORE_MESSAGES,
  ...FOOTINGS_MESSAGES,
  ...LOADS_MESSAGES,
  ...NOTATION_MESSAGES,
  ...RESISTANCE_MESSAGES,
  ...SECTIONS_MESSAGES,
  ...SERVICE_MESSAGES,
} satisfies Record<string, Text>;

export const BLANK_WORD: Text = { en: "(blank)", it: "(vuoto)" };
