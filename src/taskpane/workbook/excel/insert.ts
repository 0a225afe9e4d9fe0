import type { SheetPlan } from "../../../sheets/plan";
import { addressOf } from "../areas";
import { mergesInTheWay, placed, requireRoom } from "../placement";
import { type Place, WorkbookError } from "../port";
import { allOrNothing, run } from "./batch";
import { writeCells } from "./cells";
import { addCharts, dressCharts } from "./charts";
import { rangeOf } from "./ranges";
import { isFilled, restore, takeSnapshot } from "./snapshot";

export async function insertAt(place: Place, plan: SheetPlan, overwrite = false): Promise<void> {
  const there = placed(plan, place);
  const sheetIn = ({ workbook }: Excel.RequestContext): Excel.Worksheet => workbook.worksheets.getItem(place.sheet);
  const before = await run(async (context) => {
    const sheet = sheetIn(context);
    sheet.protection.load("protected");
    await context.sync();
    if (sheet.protection.protected) throw new WorkbookError("protected", place.sheet);
    return takeSnapshot(sheet, there);
  });
  if (!overwrite) requireRoom(there, (at) => isFilled(before, at), before.merges);
  const chartNames = await allOrNothing(
    `${place.sheet}!${addressOf(there.bounds)}`,
    async (context) => {
      const sheet = sheetIn(context);
      for (const merge of mergesInTheWay(there, before.merges)) rangeOf(sheet, merge).unmerge();
      await writeCells(sheet, there);
      return addCharts(sheet, there.charts);
    },
    (context) => restore(sheetIn(context), there, before),
  );
  await dressCharts(place.sheet, chartNames, there.charts);
}
