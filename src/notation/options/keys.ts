import type { CodeName } from "../../core/codes/code";
import { BEAM_KEYS } from "./beam-keys";
import { COLUMN_KEYS } from "./column-keys";
import { GENERAL_KEYS } from "./general-keys";
import { SECTION_KEYS } from "./section-keys";
import { SERVICE_KEYS } from "./service-keys";
import { STRUCTURE_KEYS } from "./structure-keys";
import { TABLE_KEYS } from "./table-keys";

/** Every option with its reader. One settings block feeds all functions, so a key has one meaning throughout. */
export const OPTION_KEYS = {
  ...GENERAL_KEYS,
  ...SECTION_KEYS,
  ...SERVICE_KEYS,
  ...BEAM_KEYS,
  ...COLUMN_KEYS,
  ...STRUCTURE_KEYS,
  ...TABLE_KEYS,
};

export type OptionKey = keyof typeof OPTION_KEYS;

/** What was given, as it was typed. */
type TypedOptions = Readonly<Partial<Record<OptionKey, string>>>;

/** Options in the core's units. One that was not given is undefined, and its user applies the default. */
export type Options = { readonly [Key in OptionKey]?: ReturnType<(typeof OPTION_KEYS)[Key]> } & {
  readonly code: CodeName;
  readonly typed: TypedOptions;
};

export const DEFAULT_OPTIONS: Options = { code: "NTC2018", typed: {} };
