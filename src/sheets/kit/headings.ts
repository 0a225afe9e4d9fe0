import { COMMON } from "../../locale/sheets/common";
import { area } from "./address";
import { AS_TYPED, HALF_PAGE, indented, PAGE_COLUMNS, STYLES } from "./look";
import type { Sheet, Words } from "./sheet";

/** About what a line of small print holds across the page. */
const NOTE_LINE_LENGTH = 142;

export function title(sheet: Sheet, words: Words): void {
  sheet.put(sheet.take(1, 24), words, STYLES.title);
}

/** A bar across the page, with a second heading over its right half if one is given. */
export function heading(sheet: Sheet, left: Words, right?: Words): void {
  sheet.gap();
  const { row } = sheet.take();
  sheet.put(area(row, 0, 1, right ? HALF_PAGE : PAGE_COLUMNS), left, STYLES.heading);
  if (right) sheet.put(area(row, HALF_PAGE, 1, HALF_PAGE), indented(sheet.say(right)), STYLES.heading);
}

/** Small print, on as many rows as it needs: a merged cell does not grow by itself. */
export function note(sheet: Sheet, words: Words): void {
  sheet.put(sheet.take(Math.max(1, Math.ceil(sheet.say(words).length / NOTE_LINE_LENGTH))), words, STYLES.note);
}

export function jobHeader(sheet: Sheet, member: Words): void {
  const entry = (row: number, column: number, columns: number, label: Words, value: Words = ""): void => {
    sheet.put(area(row, column), label, { ...STYLES.quiet, align: column ? "right" : "left" });
    sheet.put(area(row, column + 1, 1, columns), value, { ...STYLES.input, ...AS_TYPED, align: "left" });
  };
  const { row } = sheet.take(2);
  entry(row, 0, 4, COMMON.job, COMMON.exampleJob);
  entry(row, 5, 2, COMMON.madeBy);
  entry(row, 8, 1, COMMON.date);
  entry(row + 1, 0, 4, COMMON.member, member);
  entry(row + 1, 5, 2, COMMON.checkedBy);
  entry(row + 1, 8, 1, COMMON.revision);
}
