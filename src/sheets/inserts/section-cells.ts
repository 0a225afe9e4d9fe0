import { COMMON } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { area, cellOf } from "../kit/address";
import { AXES } from "../kit/charts";
import {
  fieldPairs,
  fields,
  inputCell,
  LABEL_COLUMNS,
  longSectionCell,
  SECTION_LINE_LENGTH,
  sectionCell,
} from "../kit/fields";
import { type Expression } from "../kit/formula";
import { heading } from "../kit/headings";
import { STYLES } from "../kit/look";
import { materialFields } from "../kit/materials";
import type { Sheet, Words } from "../kit/sheet";
import { type Column, sideTable } from "../kit/table";
import type { Rows, SectionInput } from "./input";

const POINT: readonly Column[] = [AXES.x, AXES.y].map(({ title, unit }) => ({ title, unit }));

/** Text goes on the page; coordinates, which may be hundreds, go beside it. */
function textOrRows(sheet: Sheet, label: Words, value: string | Rows, title: Words, third: Column): Expression {
  if (typeof value === "string") return fields(sheet, "across", { text: { label, value } }).text;
  const { row } = sheet.take();
  sheet.put(area(row, 0), label);
  sheet.put(area(row, LABEL_COLUMNS), INSERTS.beside, STYLES.quiet);
  const columns = value.some((point) => point.length > 2) ? [...POINT, third] : POINT;
  const body = sideTable(sheet, title, columns, Math.max(value.length, 1));
  value.forEach((point, index) =>
    columns.forEach((_, column) => inputCell(sheet, cellOf(body, index, column), { value: point[column] ?? "" })),
  );
  return sheet.ref(body);
}

export function optionsCell(sheet: Sheet, value: string): Expression {
  return fields(sheet, "across", { options: { label: COMMON.options, value } }).options;
}

/** The input cells of any section. Gives the address of the RC.SECTION cell that they feed. */
export function sectionCells(sheet: Sheet, section: SectionInput): Expression {
  heading(sheet, COMMON.sectionAndMaterials);
  const shape = textOrRows(sheet, COMMON.shape, section.shape, INSERTS.vertices, { title: INSERTS.ring });
  const bar = { title: INSERTS.bar, unit: INSERTS.barUnit };
  const bars = textOrRows(sheet, COMMON.bars, section.bars, COMMON.bars, bar);
  const { concrete, steel } = materialFields(section.concrete, section.steel);
  const grades = fieldPairs(sheet, { concrete }, { steel });
  const options = optionsCell(sheet, section.options);
  const args = [shape, bars, grades.concrete, grades.steel, options];
  // With their brackets and commas, the arguments as JSON are a little longer than the text that they make.
  const { length } = JSON.stringify([section.shape, section.bars, section.concrete, section.steel, section.options]);
  return length > SECTION_LINE_LENGTH ? longSectionCell(sheet, length, ...args) : sectionCell(sheet, ...args);
}
