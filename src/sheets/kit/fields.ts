import { COMMON } from "../../locale/sheets/common";
import type { Area, CellStyle } from "../plan";
import { area } from "./address";
import { call, type Expression } from "./formula";
import { AS_TYPED, decimals, HALF_PAGE, indented, PAGE_COLUMNS, SIDE_COLUMN, STYLES } from "./look";
import type { Sheet, Words } from "./sheet";

export interface Input {
  readonly value: string | number;
  readonly choices?: readonly string[];
  readonly asTyped?: boolean;
}

interface Result {
  readonly formula: Expression;
  /** Left out for a result in words. */
  readonly decimals?: number;
}

/** A label over three columns, a value and its unit. A value without a unit takes the unit's room too. */
export type Field = (Input | Result) & { readonly label: Words; readonly unit?: string };

export const LABEL_COLUMNS = 3;

export function inputCell(sheet: Sheet, at: Area, input: Input, align: CellStyle["align"] = "right"): void {
  sheet.put(at, input.value, { ...STYLES.input, ...(input.asTyped && AS_TYPED), align });
  if (input.choices) sheet.dropDown(area(at.row, at.column), input.choices);
}

function field(sheet: Sheet, line: Area, entry: Field): Expression {
  const { row, column } = line;
  const hasUnit = entry.unit !== undefined;
  const at = area(row, column + LABEL_COLUMNS, 1, hasUnit ? 1 : line.columns - LABEL_COLUMNS);
  const align = hasUnit ? "right" : "left";
  sheet.style(line, STYLES.ruled);
  sheet.put(area(row, column, 1, LABEL_COLUMNS), column ? indented(sheet.say(entry.label)) : entry.label);
  if (entry.unit) sheet.put(area(row, at.column + 1), indented(entry.unit), STYLES.quiet);
  if ("value" in entry) inputCell(sheet, at, entry, align);
  else sheet.formula(at, entry.formula, entry.decimals === undefined ? { align } : decimals(entry.decimals));
  return sheet.ref(area(row, at.column));
}

export type Refs<Key extends string> = Readonly<Record<Key, Expression>>;

const SIDES = {
  left: { column: 0, columns: HALF_PAGE },
  right: { column: HALF_PAGE, columns: HALF_PAGE },
  across: { column: 0, columns: PAGE_COLUMNS },
};

/** One field a row from `row` down. Gives the address of each value. */
export function fields<Key extends string>(
  sheet: Sheet,
  side: keyof typeof SIDES,
  entries: Readonly<Record<Key, Field>>,
  row: number = sheet.row,
): Refs<Key> {
  const { column, columns } = SIDES[side];
  const refs = Object.entries<Field>(entries).map(([key, entry], index) => [
    key,
    field(sheet, area(row + index, column, 1, columns), entry),
  ]);
  sheet.row = Math.max(sheet.row, row + refs.length);
  return Object.fromEntries(refs);
}

/** Two lists of fields, side by side. */
export function fieldPairs<Left extends string, Right extends string>(
  sheet: Sheet,
  left: Readonly<Record<Left, Field>>,
  right: Readonly<Record<Right, Field>>,
): Refs<Left | Right> {
  const { row } = sheet;
  return { ...fields(sheet, "left", left, row), ...fields(sheet, "right", right, row) };
}

/** A long text that a formula gives, on a row two lines high. Gives its address. */
export function wideResult(sheet: Sheet, label: Words, formula: Expression): Expression {
  const { row } = sheet.take(1, 24);
  sheet.put(area(row, 0, 1, LABEL_COLUMNS), label, STYLES.quiet);
  return sheet.formula(area(row, LABEL_COLUMNS, 1, PAGE_COLUMNS - LABEL_COLUMNS), formula, STYLES.note);
}

/** The RC.SECTION cell. It is not merged, since a function's result is an array, which a merged cell may refuse. */
export function sectionCell(sheet: Sheet, ...args: readonly Expression[]): Expression {
  const { row } = sheet.take();
  sheet.put(area(row, 0, 1, LABEL_COLUMNS), COMMON.sectionAsRead, STYLES.quiet);
  return sheet.formula(area(row, LABEL_COLUMNS), call("RC.SECTION", ...args), STYLES.small);
}

/** About what a row of small print holds to the right of a label. */
export const SECTION_LINE_LENGTH = 100;
const MOST_SECTION_LINES = 8;

/** A template's section text carries all the settings. */
export const TEMPLATE_SECTION_LENGTH = 2 * SECTION_LINE_LENGTH;

/** For a text of about `length` characters: the RC.SECTION cell stands beside the page, which shows a wrapped copy. */
export function longSectionCell(sheet: Sheet, length: number, ...args: readonly Expression[]): Expression {
  const cell = sheet.formula(area(0, SIDE_COLUMN), call("RC.SECTION", ...args), STYLES.small);
  const { row, rows } = sheet.take(Math.min(Math.ceil(length / SECTION_LINE_LENGTH), MOST_SECTION_LINES));
  sheet.put(area(row, 0, 1, LABEL_COLUMNS), COMMON.sectionAsRead, STYLES.quiet);
  sheet.formula(area(row, LABEL_COLUMNS, rows, PAGE_COLUMNS - LABEL_COLUMNS), cell, STYLES.note);
  return cell;
}
