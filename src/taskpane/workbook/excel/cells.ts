import type { CellContent, CellStyle } from "../../../sheets/plan";
import { bandsOf, Grid } from "../areas";
import type { PlacedPlan } from "../placement";
import type { ReadCell } from "../port";
import { asText, CELLS_PER_REQUEST, rangeOf } from "./ranges";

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

/** Puts entries in the cells that the plan replaces, then number formats. A null in a matrix leaves its cell alone. */
export async function enter(
  sheet: Excel.Worksheet,
  { bounds, replaced }: PlacedPlan,
  entries: Grid<ReadCell | null>,
  formats: Grid<string | null>,
): Promise<void> {
  const general = Grid.empty<string>(bounds).fill(replaced, () => "General");
  // From the bottom up, so that a formula finds its table written and its spill cleared.
  for (const band of bandsOf(bounds, CELLS_PER_REQUEST).reverse()) {
    const range = rangeOf(sheet, band);
    // A formula put into a cell that is formatted as text would stay text.
    range.numberFormat = general.band(band);
    range.formulas = entries.band(band);
    range.numberFormat = formats.band(band);
    await sheet.context.sync();
  }
}

function writeContents(sheet: Excel.Worksheet, plan: PlacedPlan): Promise<void> {
  const { bounds, replaced, cells, styles } = plan;
  const entries = Grid.empty<ReadCell>(bounds).fill(replaced, () => "");
  for (const cell of cells) entries.set(cell, entryOf(cell));
  // Excel guesses a formula's format from the cells that it refers to, which may be text: say it again.
  const formats = Grid.empty<string>(bounds).fill(replaced, () => "General");
  for (const { area, style } of styles) if (style.numberFormat) formats.fill([area], () => style.numberFormat ?? null);
  return enter(sheet, plan, entries, formats);
}

/** Writes the contents, and queues all else but the charts. */
export async function writeCells(sheet: Excel.Worksheet, plan: PlacedPlan): Promise<void> {
  await writeContents(sheet, plan);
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
    // Commas part the list in every locale.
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
