import type { SheetPlan } from "../../../sheets/plan";
import { cellArea } from "../areas";
import { freeSheetName, placed } from "../placement";
import { WorkbookError } from "../port";
import { allOrNothing, ifPossible, run } from "./batch";
import { writeCells } from "./cells";
import { addCharts, dressCharts } from "./charts";
import { rangeOf } from "./ranges";

/** Under half an inch at the sides: a page fits A4 even on a build of Excel that ignores `zoom`. */
const MARGINS_CM = { left: 1.2, right: 1.2, top: 1.5, bottom: 1.8 };

async function addBlankSheet(context: Excel.RequestContext, wanted: string): Promise<string> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) throw new WorkbookError("protected");
  const taken = worksheets.items.map((sheet) => sheet.name);
  const name = freeSheetName(wanted, taken);
  worksheets.add(name);
  await context.sync();
  return name;
}

function size(sheet: Excel.Worksheet, { columnWidths, rowHeights = {} }: SheetPlan): void {
  columnWidths.forEach((width, column) => (rangeOf(sheet, cellArea({ row: 0, column })).format.columnWidth = width));
  for (const [row, height] of Object.entries(rowHeights))
    rangeOf(sheet, cellArea({ row: Number(row), column: 0 })).format.rowHeight = height;
}

function layOutPage(
  sheet: Excel.Worksheet,
  { area, landscape, breaksAbove = [] }: NonNullable<SheetPlan["print"]>,
): void {
  const { pageLayout } = sheet;
  pageLayout.setPrintArea(rangeOf(sheet, area));
  // Zero pages tall is as many as it takes.
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  pageLayout.orientation = landscape ? "Landscape" : "Portrait";
  pageLayout.setPrintMargins("Centimeters", MARGINS_CM);
  pageLayout.centerHorizontally = true;
  pageLayout.headersFooters.defaultForAllPages.centerFooter = "&P / &N";
  for (const row of breaksAbove) sheet.horizontalPageBreaks.add(rangeOf(sheet, cellArea({ row, column: 0 })));
  // Last, since it depends on the printer.
  pageLayout.paperSize = "A4";
}

export async function addSheet(plan: SheetPlan): Promise<string> {
  const whole = placed(plan);
  // In a batch of its own, so that the sheet deleted after a failure is surely ours.
  const name = await run((context) => addBlankSheet(context, plan.name));
  const ours = ({ workbook }: Excel.RequestContext): Excel.Worksheet => workbook.worksheets.getItem(name);
  const chartNames = await allOrNothing(
    name,
    async (context) => {
      const sheet = ours(context);
      sheet.showGridlines = false;
      await writeCells(sheet, whole);
      size(sheet, whole);
      const names = await addCharts(sheet, whole.charts);
      sheet.activate();
      return names;
    },
    async (context) => ours(context).delete(),
  );
  await dressCharts(name, chartNames, whole.charts);
  const { print } = plan;
  if (print) await ifPossible((context) => layOutPage(ours(context), print));
  return name;
}
