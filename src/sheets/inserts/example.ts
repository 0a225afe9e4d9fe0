import { clamp } from "../../core/numeric/clamp";
import type { ExampleArgument } from "../../locale/help/entry";
import { INSERTS } from "../../locale/sheets/inserts";
import { area, cellOf } from "../kit/address";
import { fields, inputCell, LABEL_COLUMNS } from "../kit/fields";
import { call, type Expression } from "../kit/formula";
import { heading, note, title } from "../kit/headings";
import { decimals, PAGE_COLUMNS } from "../kit/look";
import { Sheet } from "../kit/sheet";
import type { CellStyle, SheetPlan } from "../plan";
import type { Destination } from "./input";

export interface FunctionExample {
  readonly name: string;
  readonly description: string;
  readonly parameterNames: readonly string[];
  /** One for each parameter: they give the units. */
  readonly tooltips?: readonly string[];
  readonly example: readonly ExampleArgument[];
}

function argumentCells(sheet: Sheet, label: string, value: ExampleArgument): Expression | null {
  if (value === null) return null;
  if (typeof value === "number") return fields(sheet, "left", { cell: { label, value, unit: "" } }).cell;
  if (typeof value === "string") return fields(sheet, "across", { cell: { label, value } }).cell;
  const cells = area(sheet.take(value.length).row, LABEL_COLUMNS, value.length, value[0].length);
  sheet.put(area(cells.row, 0, 1, LABEL_COLUMNS), label);
  value.forEach((row, index) =>
    row.forEach((entry, column) => inputCell(sheet, cellOf(cells, index, column), { value: entry })),
  );
  return sheet.ref(cells);
}

/** Four significant digits for the greatest number of a column; one decimal for a column of zeros. */
function styleFor(values: readonly unknown[]): CellStyle {
  const sizes = values.filter((value) => typeof value === "number").map(Math.abs);
  if (!sizes.length) return { align: "left" };
  const digits = Math.floor(Math.log10(Math.max(...sizes) || 100)) + 1;
  return decimals(clamp(4 - digits, 0, 6));
}

/** A function's example, with each argument in a cell of its own. */
export function examplePlan(entry: FunctionExample, { language, origin, evaluate }: Destination): SheetPlan {
  const sheet = new Sheet(language, origin);
  title(sheet, entry.name);
  note(sheet, entry.description);
  heading(sheet, INSERTS.arguments);
  const args = entry.example.map((value, index) => {
    const cells = argumentCells(sheet, entry.parameterNames[index], value);
    if (cells && entry.tooltips) note(sheet, entry.tooltips[index]);
    return cells;
  });
  heading(sheet, INSERTS.result);
  const values = evaluate(entry.name, ...entry.example);
  const { row } = sheet.take(values.length);
  const width = values[0].length;
  const result = area(row, clamp(PAGE_COLUMNS - width, 0, LABEL_COLUMNS), values.length, width);
  sheet.spill(result, call(entry.name, ...args), { bold: values.length === 1 });
  values[0].forEach((_, column) =>
    sheet.style(area(row, result.column + column, values.length), styleFor(values.map((line) => line[column]))),
  );
  return sheet.plan(entry.name);
}
