import type { FRange, FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, type IRange } from "@univerjs/presets";
import type { Area, Position } from "../../src/sheets/plan";
import { Grid } from "../../src/taskpane/workbook/areas";
import type { ReadCell } from "../../src/taskpane/workbook/port";

export function rangeOf(sheet: FWorksheet, { row, column, rows, columns }: Area): FRange {
  return sheet.getRange(row, column, rows, columns);
}

export function areaOf({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

/** The value as computed or spilled, before any number format. */
function valueAt(sheet: FWorksheet, { row, column }: Position): ReadCell {
  const cell = sheet.getSheet().getCellValueOnly(row, column);
  if (cell?.p) return cell.p.body?.dataStream.replace(/\r\n$/, "") ?? "";
  return cell?.t === CellValueType.BOOLEAN ? Boolean(cell.v) : (cell?.v ?? "");
}

export function valuesIn(sheet: FWorksheet, area: Area): ReadCell[][] {
  return new Grid(area, Grid.empty(area).cells as ReadCell[][]).fill([area], (at) => valueAt(sheet, at)).cells;
}

/** A formula that shows nothing counts, and so does each cell of a spill. */
export function isFilled(sheet: FWorksheet, { row, column }: Position): boolean {
  const { f, si, p, v } = sheet.getSheet().getCellValueOnly(row, column) ?? {};
  return Boolean(f || si || p) || (v !== undefined && v !== null);
}
