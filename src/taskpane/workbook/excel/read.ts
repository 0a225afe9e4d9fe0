import type { Area } from "../../../sheets/plan";
import { bandsOf } from "../areas";
import { type Place, type ReadCell, type Selection, WorkbookError } from "../port";
import { PATIENCE, requireReadable } from "../reading";
import { pause } from "./batch";
import { AREA_PROPERTIES, areaOf, CELLS_PER_REQUEST, rangeOf } from "./ranges";

const BUSY = "#BUSY!";

/** Should Excel give an error's name in its own language. */
const ERROR_NAMES: Readonly<Record<string, string>> = {
  "#N/D": "#N/A",
  "#VALORE!": "#VALUE!",
  "#NOME?": "#NAME?",
  "#RIF!": "#REF!",
  "#ESPANSIONE!": "#SPILL!",
  "#OCCUPATO!": BUSY,
  "#GETTING_DATA": BUSY,
};

async function valuesIn(sheet: Excel.Worksheet, area: Area): Promise<ReadCell[][]> {
  requireReadable(area);
  const rows: ReadCell[][] = [];
  for (const band of bandsOf(area, CELLS_PER_REQUEST)) {
    const range = rangeOf(sheet, band).load("values");
    await sheet.context.sync();
    const named = (value: ReadCell): ReadCell => (String(value)[0] === "#" && ERROR_NAMES[String(value)]) || value;
    for (const row of range.values) rows.push(row.map(named));
  }
  return rows;
}

async function placeOf(range: Excel.Range): Promise<Place> {
  range.load(["rowIndex", "columnIndex"]);
  range.worksheet.load("name");
  await range.context.sync();
  return { sheet: range.worksheet.name, row: range.rowIndex, column: range.columnIndex };
}

export const activeCell = ({ workbook }: Excel.RequestContext): Promise<Place> => placeOf(workbook.getActiveCell());

/** Asks for the size of the filled part before any value, since a whole column may be selected. */
export async function readSelection({ workbook }: Excel.RequestContext): Promise<Selection> {
  const selected = workbook.getSelectedRange();
  const filled = selected.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
  const place = await placeOf(selected);
  if (filled.isNullObject) return { ...place, values: [] };
  const area = areaOf(filled);
  return {
    ...place,
    row: area.row,
    column: area.column,
    values: await valuesIn(workbook.worksheets.getItem(place.sheet), area),
  };
}

/** A spill is blank while its formula is busy, and that formula may stand anywhere above and to the left. */
function withSpillAnchors(area: Area): Area {
  const fromA1 = { row: 0, column: 0, rows: area.row + area.rows, columns: area.column + area.columns };
  return fromA1.rows * fromA1.columns <= CELLS_PER_REQUEST ? fromA1 : area;
}

/** A sync returns while custom functions are still at work. */
export async function readComputed(context: Excel.RequestContext, sheet: string, area: Area): Promise<ReadCell[][]> {
  const [watched, deadline] = [withSpillAnchors(area), Date.now() + PATIENCE];
  for (;;) {
    const application = context.application.load("calculationState");
    const values = await valuesIn(context.workbook.worksheets.getItem(sheet), watched);
    const busy = application.calculationState === "Calculating" || values.some((row) => row.includes(BUSY));
    if (!busy) return values.slice(-area.rows).map((row) => row.slice(-area.columns));
    if (Date.now() > deadline) throw new WorkbookError("failed", BUSY);
    await pause();
  }
}

function newestExcelApi(): string {
  let minor = 1;
  while (minor < 99 && Office.context.requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  return `1.${minor}`;
}

export async function describe(context: Excel.RequestContext): Promise<Record<string, string>> {
  const application = context.application.load(["decimalSeparator", "thousandsSeparator", "calculationMode"]);
  await context.sync();
  const { diagnostics, displayLanguage, contentLanguage } = Office.context;
  return {
    host: String(diagnostics.host),
    platform: String(diagnostics.platform),
    version: diagnostics.version,
    excelApi: newestExcelApi(),
    displayLanguage,
    contentLanguage,
    decimalSeparator: application.decimalSeparator,
    thousandsSeparator: application.thousandsSeparator,
    calculationMode: application.calculationMode,
  };
}
