import { AddWorksheetMergeMutation, type FWorksheet, RemoveWorksheetMergeMutation } from "@univerjs/preset-sheets-core";
import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  DataValidationErrorStyle,
  DataValidationRenderMode,
  HorizontalAlign,
  type IBorderData,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  ObjectMatrix,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import type { Area, CellContent, CellStyle, Position } from "../../src/sheets/plan";
import { positionsIn } from "../../src/taskpane/workbook/areas";
import type { PlacedPlan } from "../../src/taskpane/workbook/placement";
import { rangeOf } from "./cells";
import { mutate } from "./history";
import type { Spreadsheet } from "./univer";

const PIXELS_PER_POINT = 4 / 3;
const [ARROW_WIDTH, LETTER_WIDTH] = [26, 7];
const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const EMPTY: ICellData = { v: null, f: null, si: null, p: null };

/** A new sheet, sized like one of Excel's. */
export function sheetFor({ columnWidths, rowHeights = {} }: PlacedPlan): Partial<IWorksheetData> {
  const fixedRow = (height: number): object => ({ h: height * PIXELS_PER_POINT, ia: BooleanNumber.FALSE });
  return {
    showGridlines: BooleanNumber.FALSE,
    defaultColumnWidth: 64,
    defaultRowHeight: 20,
    defaultStyle: { fs: 10, vt: VerticalAlign.MIDDLE },
    columnData: { ...columnWidths.map((width) => ({ w: width * PIXELS_PER_POINT })) },
    rowData: Object.fromEntries(Object.entries(rowHeights).map(([row, height]) => [row, fixedRow(height)])),
  };
}

function contentOf(content: CellContent): ICellData {
  if ("formula" in content) return { f: content.formula };
  if ("number" in content) return { v: content.number, t: CellValueType.NUMBER };
  return content.text === "" ? EMPTY : { v: content.text, t: CellValueType.STRING };
}

function bordersAt({ row }: Position, area: Area, border: CellStyle["border"]): IBorderData {
  if (!border) return {};
  const line = { s: BorderStyleTypes.THIN, cl: { rgb: border.color } };
  if (border.sides === "all") return { t: line, b: line, l: line, r: line };
  if (border.sides === "top") return row === area.row ? { t: line } : {};
  return row === area.row + area.rows - 1 ? { b: line } : {};
}

function styleOf({ bold, italic, fontSize, color, fill, align, wrap, numberFormat }: CellStyle): IStyleData {
  return {
    vt: VerticalAlign.MIDDLE,
    ...(bold !== undefined && { bl: Number(bold) }),
    ...(italic !== undefined && { it: Number(italic) }),
    ...(fontSize && { fs: fontSize }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
}

function cellsOf({ replaced, cells, styles }: PlacedPlan): ObjectMatrix<ICellData> {
  const matrix = new ObjectMatrix<ICellData>();
  const amend = ({ row, column }: Position, change: ICellData): void =>
    matrix.setValue(row, column, { ...matrix.getValue(row, column), ...change });
  for (const area of replaced) for (const at of positionsIn(area)) amend(at, { ...EMPTY, s: { n: null } });
  for (const cell of cells) amend(cell, contentOf(cell));
  for (const { area, style } of styles)
    for (const at of positionsIn(area)) {
      const earlier = matrix.getValue(at.row, at.column)?.s as IStyleData | undefined;
      amend(at, { s: { ...earlier, ...styleOf(style), bd: { ...earlier?.bd, ...bordersAt(at, area, style.border) } } });
    }
  return matrix;
}

/** Univer's sheets have only the rows and columns that they are given. */
export function growToHold(sheet: FWorksheet, { row, column, rows, columns }: Area): void {
  if (sheet.getMaxRows() < row + rows) sheet.setRowCount(row + rows);
  if (sheet.getMaxColumns() < column + columns) sheet.setColumnCount(column + columns);
}

/** By mutation: Univer's command would move the selection. */
export function setMerged(spreadsheet: Spreadsheet, sheet: FWorksheet, areas: readonly Area[], merged: boolean): void {
  if (areas.length === 0) return;
  const ranges = areas.map((area) => rangeOf(sheet, area).getRange());
  const params = { unitId: spreadsheet.workbook.getId(), subUnitId: sheet.getSheetId(), ranges };
  const [add, remove] = [AddWorksheetMergeMutation, RemoveWorksheetMergeMutation].map(({ id }) => ({ id, params }));
  mutate(spreadsheet, merged ? add : remove, merged ? remove : add);
}

/** Univer draws the arrow inside the cell. Where it would cut the text, the list opens on a double click instead. */
function dropDownLook(sheet: FWorksheet, { area, choices }: PlacedPlan["dropDowns"][number]): DataValidationRenderMode {
  const cell = sheet.getCellMergeData(area.row, area.column) ?? sheet.getRange(area.row, area.column);
  let room = -ARROW_WIDTH;
  for (let column = cell.getColumn(); column <= cell.getLastColumn(); column++) room += sheet.getColumnWidth(column);
  const fits = choices.every((choice) => choice.length * LETTER_WIDTH <= room);
  return fits ? DataValidationRenderMode.ARROW : DataValidationRenderMode.TEXT;
}

/** Everything but the charts. */
export function writePlan(spreadsheet: Spreadsheet, sheet: FWorksheet, plan: PlacedPlan): void {
  const merges = plan.styles.filter(({ style }) => style.merge).map(({ area }) => area);
  setMerged(spreadsheet, sheet, merges, true);
  rangeOf(sheet, plan.bounds).setValues(cellsOf(plan).getMatrix());
  for (const { area, choices } of plan.dropDowns) {
    const list = spreadsheet.api.newDataValidation().requireValueInList([...choices]);
    list.setOptions({
      renderMode: dropDownLook(sheet, { area, choices }),
      errorStyle: DataValidationErrorStyle.WARNING,
    });
    rangeOf(sheet, area).setDataValidation(list.setAllowBlank(true).build());
  }
  for (const { area, formula, color, fill } of plan.highlights) {
    const rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(formula);
    rule.setFontColor(color).setBackground(fill);
    sheet.addConditionalFormattingRule(rule.setRanges([rangeOf(sheet, area).getRange()]).build());
  }
}
