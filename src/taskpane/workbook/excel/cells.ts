import type { CellContent, CellStyle } from "../../../sheets/plan";
import { Grid } from "../areas";
import type { PlacedPlan } from "../placement";
import { asText, rangeOf } from "./ranges";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

function entryOf(content: CellContent): string | number {
  if ("formula" in content) return content.formula;
  if ("number" in content) return content.number;
  return content.text === "" ? "" : asText(content.text);
}

function edgesOf(sides: "all" | "bottom" | "top", rows: number, columns: number): `${Excel.BorderIndex}`[] {
  if (sides !== "all") return [sides === "top" ? "EdgeTop" : "EdgeBottom"];
  const edges: `${Excel.BorderIndex}`[] = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"];
  if (rows > 1) edges.push("InsideHorizontal");
  if (columns > 1) edges.push("InsideVertical");
  return edges;
}

function applyStyle({ format }: Excel.Range, { bold, italic, fontSize, color, fill, align, wrap }: CellStyle): void {
  format.verticalAlignment = "Center";
  if (bold !== undefined) format.font.bold = bold;
  if (italic !== undefined) format.font.italic = italic;
  if (fontSize) format.font.size = fontSize;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = ALIGNMENTS[align];
  if (wrap !== undefined) format.wrapText = wrap;
}

/** A null in a matrix leaves its cell alone. */
function writeContents(sheet: Excel.Worksheet, { bounds, replaced, cells, styles }: PlacedPlan): void {
  const range = rangeOf(sheet, bounds);
  // A formula put into a cell that is formatted as text would stay text.
  range.numberFormat = Grid.empty<string>(bounds).fill(replaced, () => "General").cells;
  const entries = Grid.empty<string | number>(bounds).fill(replaced, () => "");
  for (const cell of cells) entries.set(cell, entryOf(cell));
  range.formulas = entries.cells;
  // Excel guesses a formula's format from the cells that it refers to, which may be text: say it again.
  const formats = Grid.empty<string>(bounds).fill(replaced, () => "General");
  for (const { area, style } of styles) if (style.numberFormat) formats.fill([area], () => style.numberFormat ?? null);
  range.numberFormat = formats.cells;
}

/** Queues everything but the charts. */
export function writeCells(sheet: Excel.Worksheet, plan: PlacedPlan): void {
  writeContents(sheet, plan);
  for (const { area, style } of plan.styles) {
    const range = rangeOf(sheet, area);
    if (style.merge) range.merge(false);
    applyStyle(range, style);
    if (!style.border) continue;
    for (const edge of edgesOf(style.border.sides, area.rows, area.columns))
      range.format.borders.getItem(edge).set({ style: "Continuous", color: style.border.color });
  }
  for (const { area, choices } of plan.dropDowns) {
    const { dataValidation } = rangeOf(sheet, area);
    dataValidation.clear();
    dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(",") } };
    // The list suggests, and the functions judge: "Rck 30" is a concrete too.
    dataValidation.errorAlert = { showAlert: false, style: "Warning", title: "", message: "" };
  }
  for (const { area, formula, color, fill } of plan.highlights) {
    const { custom } = rangeOf(sheet, area).conditionalFormats.add("Custom");
    custom.rule.formula = formula;
    custom.format.font.color = color;
    custom.format.fill.color = fill;
  }
}
