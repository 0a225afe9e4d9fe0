import type { Area } from "../../../sheets/plan";

export const AREA_PROPERTIES = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** Keeps the contents in a request or an answer well under the 5 MB that Excel on the web allows. */
export const CELLS_PER_REQUEST = 20_000;

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** Of a range whose `AREA_PROPERTIES` are loaded. */
export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

/** Excel drops one leading apostrophe and parses nothing after it. Unlike the format `@`, it goes with the text. */
export const asText = (text: string): string => `'${text}`;
