import { CODE_NAMES } from "../../core/codes/code";
import { EXPOSURE_CLASSES } from "../../core/codes/exposure";
import { SETTINGS as WORDS } from "../../locale/sheets/settings";
import { area } from "./address";
import { fields, inputCell, LABEL_COLUMNS, type Refs, wideResult } from "./fields";
import { type Expression, quoted } from "./formula";
import { HALF_PAGE, STYLES } from "./look";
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

export type SettingKey = keyof typeof SETTINGS;

/** A blank value leaves the code's own. */
export type Settings<Key extends SettingKey> = Readonly<Record<Key, Words | number>>;

function settingRow(sheet: Sheet, row: number, key: SettingKey, given: Words | number): Expression {
  const setting: Setting = SETTINGS[key];
  const at = area(row, HALF_PAGE + LABEL_COLUMNS + 1);
  sheet.style(area(row, HALF_PAGE, 1, HALF_PAGE), STYLES.ruled);
  sheet.put(area(row, HALF_PAGE, 1, LABEL_COLUMNS), WORDS[key]);
  sheet.put(area(row, at.column - 1), key, STYLES.quiet);
  const value = typeof given === "number" ? given : sheet.say(given);
  inputCell(sheet, at, { value, choices: setting.choices?.map((choice) => sheet.say(choice)) }, "center");
  return sheet.ref(at);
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
  const cells = keys.map((key, index) => [key, settingRow(sheet, row + index, key, settings[key])]);
  sheet.row = Math.max(sheet.row, row + keys.length);
  const { other } = fields(sheet, "across", { other: { label: WORDS.other, value: otherOptions, asTyped: true } });
  const parts = [
    ...cells.map(([key, cell]) => `IF(${cell}="","",${quoted(`${key}=`)}&${cell}&"; ")`),
    `IF(${other}="","",${other}&"; ")`,
    // The sheet's own formulas and labels count on these two.
    quoted(`sign=compression; lang=${sheet.language}`),
  ];
  return { ...Object.fromEntries(cells), options: wideResult(sheet, WORDS.inForce, parts.join("&")) };
}
