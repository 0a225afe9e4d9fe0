import { CODE_NAMES } from "../../core/codes/code";
import { EXPOSURE_CLASSES } from "../../core/codes/exposure";
import { SETTINGS as WORDS } from "../../locale/sheets/settings";
import { type Field, fields, type Refs, wideResult } from "./fields";
import { quoted } from "./formula";
import type { Sheet, Words } from "./sheet";

/** An option key's row of the settings block. */
interface Setting {
  readonly choices?: readonly Words[];
}

const YES_OR_NO = [WORDS.yes, "no"];

const SETTINGS = {
  code: { choices: CODE_NAMES },
  alphaCc: {},
  gammaC: {},
  gammaS: {},
  law: { choices: ["parabola", WORDS.bilinear, WORDS.block] },
  exposure: { choices: [...EXPOSURE_CLASSES].sort() },
  seismic: { choices: ["no", "A", "B"] },
  zone: { choices: [WORDS.critical, WORDS.span] },
  shearCode: { choices: CODE_NAMES },
  cot: {},
  category: { choices: ["A", "B", "C", "D", "E", "F", "G", "H"] },
  trim: { choices: YES_OR_NO },
  slender: { choices: [WORDS.nominal, WORDS.model] },
  phiEf: {},
  selfWeight: { choices: YES_OR_NO },
  stressFactor: {},
} as const satisfies Record<string, Setting>;

type SettingKey = keyof typeof SETTINGS;

/** A blank value leaves the code's own. */
export type Settings<Key extends SettingKey> = Readonly<Record<Key, Words | number>>;

function settingField(sheet: Sheet, key: SettingKey, given: Words | number): Field {
  const { choices }: Setting = SETTINGS[key];
  const value = typeof given === "number" ? given : sheet.say(given);
  return { label: WORDS[key], value, choices: choices?.map((choice) => sheet.say(choice)) };
}

/**
 * The settings, on the right half of the page from `row` down, and below everything the one text made of them that
 * every RC call takes as its options. A text, unlike a range, lets a call add an option of its own.
 */
export function settingsBlock<Key extends SettingKey>(
  sheet: Sheet,
  row: number,
  settings: Settings<Key>,
  otherOptions = "",
): Refs<Key | "options"> {
  const keys = Object.keys(settings) as Key[];
  const entries = Object.fromEntries(keys.map((key) => [key, settingField(sheet, key, settings[key])]));
  const cells = fields(sheet, "right", entries as Record<Key, Field>, row);
  const { other } = fields(sheet, "across", { other: { label: WORDS.other, value: otherOptions } });
  const parts = [
    ...keys.map((key) => `IF(${cells[key]}="","",${quoted(`${key}=`)}&${cells[key]}&"; ")`),
    `IF(${other}="","",${other}&"; ")`,
    // The sheet's own formulas and labels count on these two.
    quoted(`sign=compression; lang=${sheet.language}`),
  ];
  return { ...cells, options: wideResult(sheet, WORDS.inForce, parts.join("&")) };
}
