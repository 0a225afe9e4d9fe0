import Papa from "papaparse";
import { type Cell, type Grid, isBlank, SHEET } from "../cell";
import { PURE_NUMBER } from "../dimensions";
import { EITHER_WAY, readQuantity } from "../quantity";
import { normalise } from "../text";
import { forceCount, headerRowOf, headingsOf, isEmptyRow, MOST_TITLE_ROWS } from "./headings";
import { badInput } from "./problems";

export const LONGEST_TABLE_TEXT = 30_000_000;

export const { rows: MOST_LINES, columns: MOST_FIELDS } = SHEET;

const DELIMITERS = ["\t", ";", ",", "|"];

/** Stands for a field that a line lacks: a force cut off is unreadable, not zero. */
const MISSING = "?";

/** The first `lines` of a text, as fields. Its size is checked here, before any row is read or filled out. */
function split(text: string, delimiter: string, lines: number): Papa.ParseResult<Cell[]> {
  const parsed = Papa.parse<Cell[]>(text, { delimiter, newline: "\n", preview: lines });
  const width = widthOf(parsed.data);
  if (parsed.data.length > MOST_LINES || width > MOST_FIELDS)
    throw badInput("largerThanSheet", "table", { lines: MOST_LINES, fields: MOST_FIELDS });
  if (width * parsed.data.length > LONGEST_TABLE_TEXT)
    throw badInput("tableTextTooLong", "table", { most: LONGEST_TABLE_TEXT });
  return parsed;
}

function widthOf(rows: Grid): number {
  return rows.reduce((widest, row) => Math.max(widest, row.length), 1);
}

function forcesFoundWith(delimiter: string, text: string): number {
  const { data } = split(text, delimiter, 10 * MOST_TITLE_ROWS);
  const headerRow = headerRowOf(data);
  if (headerRow === undefined) return 0;
  const headings = headingsOf(data[headerRow]);
  // Where only one force is named, the delimiter that parts it from a label still wins.
  return headings.filter(({ force }) => force).length + forceCount(headings) + (headings.length > 1 ? 0.5 : 0);
}

/** The delimiter is the one that brings out the header: counting marks is misled by decimal commas and titles. */
function delimiterOf(text: string): string | undefined {
  const found = DELIMITERS.map((delimiter) => forcesFoundWith(delimiter, text));
  const best = Math.max(...found);
  return best >= 2 ? DELIMITERS[found.indexOf(best)] : undefined;
}

const DECIMAL_MARK = /^[+-]?(?:\d*|\d{1,3}(?:([.,' ])\d{3})+)([.,])\d+(?:e[+-]?\d+)?$/;

/** A program writes one decimal mark throughout, so the numbers that show it settle those like `778.091`. */
function settleDecimals(rows: Cell[][], columns: readonly number[], delimiter: string): void {
  const marks = new Set<string>();
  const unsettled: [Cell[], number][] = [];
  for (const row of rows) {
    for (const index of columns) {
      const text = normalise(String(row[index]));
      const [, grouping, mark] = DECIMAL_MARK.exec(text) ?? [];
      if (EITHER_WAY.test(text)) unsettled.push([row, index]);
      else if (mark && mark !== grouping) marks.add(mark);
    }
  }
  if (!marks.size && delimiter === "," && unsettled.every(([row, index]) => String(row[index]).includes(".")))
    marks.add(".");
  if (marks.size !== 1) return;
  for (const [row, index] of unsettled)
    row[index] = readQuantity(row[index], PURE_NUMBER, marks.has(".") ? "point" : "comma");
}

function rectangular(rows: Cell[][]): Cell[][] {
  const width = widthOf(rows);
  for (const row of rows) while (row.length < width) row.push("");
  return rows;
}

/** A line with more fields than the header has slipped: its forces would be read from the wrong columns. */
function alignWithHeader(rows: Cell[][], headerRow: number): number[] {
  const header = rows[headerRow];
  const forces = headingsOf(header).flatMap(({ force, index }) => (force ? [index] : []));
  for (let row = headerRow + 1; row < rows.length; row++) {
    const cells = rows[row];
    if (!cells.slice(header.length).every(isBlank)) throw badInput("raggedLine", "table", { row: row + 1 });
    if (isEmptyRow(cells)) continue;
    while (cells.length < header.length) cells.push(forces.includes(cells.length) ? MISSING : "");
  }
  return forces;
}

/** Pasted text or the text of a CSV file, as cells. They stay text, but for numbers like `1.250` that the rest settles. */
export function gridOfText(typed: string): Grid {
  if (typed.length > LONGEST_TABLE_TEXT) throw badInput("tableTextTooLong", "table", { most: LONGEST_TABLE_TEXT });
  const text = typed.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const delimiter = delimiterOf(text) ?? "\t";
  const { data, errors } = split(text, delimiter, MOST_LINES + 1);
  const unclosed = errors.find(({ code }) => code === "MissingQuotes");
  if (unclosed) throw badInput("raggedLine", "table", { row: (unclosed.row ?? 0) + 1 });
  while (data.length > 1 && data[data.length - 1].every(isBlank)) data.pop();
  const headerRow = headerRowOf(data);
  if (headerRow === undefined) return rectangular(data.length ? data : [[""]]);
  const forces = alignWithHeader(data, headerRow);
  settleDecimals(data.slice(headerRow + 1), forces, delimiter);
  return rectangular(data);
}

/** Text of Latin letters in UTF-16 has a zero in every other byte. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 200);
  const isMostlyZero = (parity: number): boolean =>
    start.filter((byte, i) => i % 2 === parity && byte === 0).length > start.length / 4;
  if (isMostlyZero(1)) return "utf-16le";
  return isMostlyZero(0) ? "utf-16be" : undefined;
}

function decoded(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Order(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 decodes this as Latin-1 and loses the dashes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** A CSV file in UTF-8, UTF-16 or Windows-1252. */
export function gridOfBytes(bytes: Uint8Array): Grid {
  return gridOfText(decoded(bytes));
}
