import type { Area, Position } from "../../../sheets/plan";
import { bandsOf, boundsOf, cellArea, Grid, positionsIn } from "../areas";
import { mergesInTheWay, type PlacedPlan } from "../placement";
import type { ReadCell } from "../port";
import { enter } from "./cells";
import { AREA_PROPERTIES, areaOf, asText, rangeOf } from "./ranges";

/** The looks of one cell take about a kilobyte, and Excel on the web allows 5 MB at once. */
const LOOKS_PER_REQUEST = 2_000;
/** How far above and to the left a merged area is looked for. Excel fails on a range with more than 512 of them. */
const MERGE_REACH = 40;

type Validation = Pick<Excel.DataValidation, "type" | "rule" | "errorAlert" | "prompt" | "ignoreBlanks">;

interface Cells {
  readonly formulas: Grid<ReadCell>;
  readonly values: Grid<ReadCell>;
  readonly valueTypes: Grid<`${Excel.RangeValueType}`>;
  readonly numberFormats: Grid<string>;
  readonly looks: Grid<Excel.CellProperties>;
}

/** All that writing a plan may change on a sheet, as it stood before. */
interface Snapshot extends Cells {
  readonly merges: readonly Area[];
  readonly validations: readonly { readonly at: Position; readonly validation: Validation }[];
  readonly highlightCounts: readonly number[];
  readonly chartIds: readonly string[];
}

const looksOf = (range: Excel.Range): OfficeExtension.ClientResult<Excel.CellProperties[][]> =>
  range.getCellProperties({
    format: {
      font: { bold: true, italic: true, size: true, color: true },
      fill: { color: true, pattern: true },
      borders: { style: true, color: true, weight: true },
      horizontalAlignment: true,
      verticalAlignment: true,
      wrapText: true,
    },
  });

const highlightCountIn = (sheet: Excel.Worksheet, area: Area): OfficeExtension.ClientResult<number> =>
  rangeOf(sheet, area).conditionalFormats.getCount();

async function cellsIn(sheet: Excel.Worksheet, area: Area): Promise<Cells> {
  const bands: { range: Excel.Range; looks: ReturnType<typeof looksOf> }[] = [];
  for (const band of bandsOf(area, LOOKS_PER_REQUEST)) {
    const range = rangeOf(sheet, band).load(["formulas", "values", "valueTypes", "numberFormat"]);
    bands.push({ range, looks: looksOf(range) });
    await sheet.context.sync();
  }
  const joined = <T>(rowsOf: (band: (typeof bands)[number]) => T[][]): Grid<T> => new Grid(area, bands.flatMap(rowsOf));
  return {
    formulas: joined(({ range }) => range.formulas),
    values: joined(({ range }) => range.values),
    valueTypes: joined(({ range }) => range.valueTypes),
    numberFormats: joined(({ range }) => range.numberFormat),
    looks: joined(({ looks }) => looks.value),
  };
}

/** Excel tells only of the merged areas that begin within a range, and one may reach in from outside. */
async function mergesAround(sheet: Excel.Worksheet, area: Area): Promise<Area[]> {
  const corner = { row: Math.max(0, area.row - MERGE_REACH), column: Math.max(0, area.column - MERGE_REACH) };
  const around = rangeOf(sheet, boundsOf([cellArea(corner), area]));
  const merged = around.getMergedAreasOrNullObject().load("areaCount");
  await sheet.context.sync();
  if (merged.isNullObject) return [];
  const merges = merged.areas.load(AREA_PROPERTIES);
  await sheet.context.sync();
  return merges.items.map(areaOf);
}

export async function takeSnapshot(sheet: Excel.Worksheet, plan: PlacedPlan): Promise<Snapshot> {
  const cells = await cellsIn(sheet, plan.bounds);
  const merges = await mergesAround(sheet, plan.bounds);
  const validations = plan.dropDowns
    .flatMap(({ area }) => [...positionsIn(area)])
    .map((at) => ({
      at,
      validation: rangeOf(sheet, cellArea(at)).dataValidation.load("type, rule, errorAlert, prompt, ignoreBlanks"),
    }));
  const highlightCounts = plan.highlights.map(({ area }) => highlightCountIn(sheet, area));
  const charts = sheet.charts.load("items/id");
  await sheet.context.sync();
  return {
    ...cells,
    merges,
    validations,
    highlightCounts: highlightCounts.map(({ value }) => value),
    chartIds: charts.items.map(({ id }) => id),
  };
}

/** A formula that shows nothing counts, and so does each cell of a spill, which has a value and no formula. */
export function isFilled({ formulas, valueTypes }: Snapshot, at: Position): boolean {
  return formulas.at(at) !== "" || valueTypes.at(at) !== "Empty";
}

/** `formulas` gives text without its apostrophe: it is told from a formula by being its own value. */
function entryAt({ formulas, values, valueTypes }: Snapshot, at: Position): ReadCell {
  const entry = formulas.at(at);
  return entry !== "" && valueTypes.at(at) === "String" && entry === values.at(at) ? asText(String(entry)) : entry;
}

/** Excel reports a colour even for a missing fill or border, and setting that colour would paint it. */
function settable({ format = {} }: Excel.CellProperties): Excel.SettableCellProperties {
  const { font, fill, borders = {}, horizontalAlignment, verticalAlignment, wrapText } = format;
  const edges = (["top", "bottom", "left", "right"] as const).map((side) => {
    const { style = "None", color, weight } = borders[side] ?? {};
    return [side, style === "None" ? { style } : { style, color, weight }];
  });
  return {
    format: {
      font: { bold: font?.bold, italic: font?.italic, size: font?.size, color: font?.color },
      fill: fill?.pattern === "None" ? { pattern: "None" } : { color: fill?.color, pattern: fill?.pattern },
      borders: Object.fromEntries(edges),
      horizontalAlignment,
      verticalAlignment,
      wrapText,
    },
  };
}

function restoreContents(sheet: Excel.Worksheet, plan: PlacedPlan, before: Snapshot): Promise<void> {
  for (const { area, style } of plan.styles) if (style.merge) rangeOf(sheet, area).unmerge();
  const entries = Grid.empty<ReadCell>(plan.bounds).fill(plan.replaced, (at) => entryAt(before, at));
  return enter(sheet, plan, entries, before.numberFormats);
}

async function restoreLooks(sheet: Excel.Worksheet, plan: PlacedPlan, before: Snapshot): Promise<void> {
  const styled = plan.styles.map(({ area }) => area);
  const looks = Grid.empty<Excel.SettableCellProperties>(plan.bounds).fill(styled, (at) =>
    settable(before.looks.at(at)),
  );
  for (const band of bandsOf(plan.bounds, LOOKS_PER_REQUEST)) {
    rangeOf(sheet, band).setCellProperties(looks.band(band).map((row) => row.map((cell) => cell ?? {})));
    await sheet.context.sync();
  }
  for (const merge of mergesInTheWay(plan, before.merges)) rangeOf(sheet, merge).merge(false);
  for (const { at, validation } of before.validations) {
    const { dataValidation } = rangeOf(sheet, cellArea(at));
    const { type, rule, errorAlert, prompt, ignoreBlanks } = validation;
    dataValidation.clear();
    if (type !== "None") dataValidation.set({ rule, errorAlert, prompt, ignoreBlanks });
    else if (prompt.message) dataValidation.prompt = prompt;
  }
}

/** A new conditional format goes to the top of its range's list, so ours are the first, the latest on top. */
async function removeHighlights(sheet: Excel.Worksheet, plan: PlacedPlan, before: Snapshot): Promise<void> {
  for (const [i, { area }] of [...plan.highlights.entries()].reverse()) {
    const count = highlightCountIn(sheet, area);
    await sheet.context.sync();
    for (let extra = count.value - before.highlightCounts[i]; extra > 0; extra--)
      rangeOf(sheet, area).conditionalFormats.getItemAt(0).delete();
  }
}

/** Puts the sheet back, however much of the plan was written. The user's contents come first. */
export async function restore(sheet: Excel.Worksheet, plan: PlacedPlan, before: Snapshot): Promise<void> {
  await restoreContents(sheet, plan, before);
  const charts = sheet.charts.load("items/id");
  await sheet.context.sync();
  for (const chart of charts.items) if (!before.chartIds.includes(chart.id)) chart.delete();
  await removeHighlights(sheet, plan, before);
  await restoreLooks(sheet, plan, before);
}
