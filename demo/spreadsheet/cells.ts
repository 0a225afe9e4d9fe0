import type { FRange, FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, getOriginCellValue, type ICellData, type IRange } from "@univerjs/presets";
import type { Area, Position } from "../../src/sheets/plan";
import type { ReadCell } from "../../src/taskpane/workbook/port";

export function rangeOf(sheet: FWorksheet, { row, column, rows, columns }: Area): FRange {
  return sheet.getRange(row, column, rows, columns);
}

export function areaOf({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

const isAboutValue = (interceptor: object): boolean => !("displayOnly" in interceptor && interceptor.displayOnly);

/** As computed or spilled, before any number format. Beyond the sheet's last row and column, all is blank. */
function cellAt(sheet: FWorksheet, { row, column }: Position): ICellData {
  const cell = sheet.getSheet().getCellWithFilteredInterceptors(row, column, "rc.value", isAboutValue);
  return cell ?? {};
}

function valueOf(cell: ICellData): ReadCell {
  const value = getOriginCellValue(cell) ?? "";
  if (value === "") return value;
  if (cell.t === CellValueType.BOOLEAN) return value === "TRUE" || Number(value) === 1;
  return cell.t === CellValueType.NUMBER ? Number(value) : value;
}

export function valuesIn(sheet: FWorksheet, { row, column, rows, columns }: Area): ReadCell[][] {
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) =>
      valueOf(cellAt(sheet, { row: row + down, column: column + across })),
    ),
  );
}

/** A formula that shows nothing counts, and so does each cell of a spill. */
export function isFilled(sheet: FWorksheet, at: Position): boolean {
  const { f, si, p, v } = cellAt(sheet, at);
  return Boolean(f || si || p) || (v !== undefined && v !== null);
}
