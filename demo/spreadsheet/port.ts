import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Area } from "../../src/sheets/plan";
import { boundsOf, cellArea, positionsIn } from "../../src/taskpane/workbook/areas";
import {
  freeSheetName,
  mergesInTheWay,
  placed,
  type PlacedPlan,
  requireRoom,
} from "../../src/taskpane/workbook/placement";
import { type Place, WorkbookError, type WorkbookPort } from "../../src/taskpane/workbook/port";
import { requireReadable } from "../../src/taskpane/workbook/reading";
import { watchCalculation } from "./calculation";
import { areaOf, isFilled, valuesIn } from "./cells";
import type { Charts } from "./charts";
import { allOrNothing } from "./history";
import type { Spreadsheet } from "./univer";
import { growToHold, setMerged, sheetFor, writePlan } from "./write";

const NEW_SHEET = { rows: 1000, columns: 40 };

function isLocked(sheet: FWorksheet, { touched }: PlacedPlan): boolean {
  const permission = sheet.getWorksheetPermission();
  return touched.some((area) => [...positionsIn(area)].some(({ row, column }) => !permission.canEditCell(row, column)));
}

/** The workbook port on Univer. */
export function univerPort(spreadsheet: Spreadsheet, charts: Charts): WorkbookPort {
  const { workbook } = spreadsheet;
  const computed = watchCalculation(spreadsheet);

  function sheetNamed(name: string): FWorksheet {
    const sheet = workbook.getSheetByName(name);
    if (!sheet) throw new WorkbookError("failed", name);
    return sheet;
  }

  function requireWritable(): void {
    if (workbook.isCellEditing()) throw new WorkbookError("editing");
    if (!workbook.getWorkbookPermission().canEdit()) throw new WorkbookError("protected");
  }

  function write(sheet: FWorksheet, plan: PlacedPlan): void {
    growToHold(sheet, plan.bounds);
    writePlan(spreadsheet, sheet, plan);
    charts.add(sheet, plan.charts);
  }

  const placeOf = ({ row, column }: Area): Place => ({ sheet: workbook.getActiveSheet().getSheetName(), row, column });
  const firstCell = cellArea({ row: 0, column: 0 });

  return {
    async addSheet(plan) {
      const whole = placed(plan);
      requireWritable();
      const taken = workbook.getSheets().map((sheet) => sheet.getSheetName());
      return allOrNothing(spreadsheet, () => {
        const name = freeSheetName(plan.name, taken);
        const sheet = workbook.create(name, NEW_SHEET.rows, NEW_SHEET.columns, { sheet: sheetFor(whole) });
        write(sheet, whole);
        return sheet.activate().getSheetName();
      });
    },

    async insertAt(place, plan, overwrite) {
      const [sheet, there] = [sheetNamed(place.sheet), placed(plan, place)];
      requireWritable();
      if (isLocked(sheet, there)) throw new WorkbookError("protected", place.sheet);
      const merges = sheet.getMergedRanges().map((range) => areaOf(range.getRange()));
      if (!overwrite) requireRoom(there, (at) => isFilled(sheet, at), merges);
      allOrNothing(spreadsheet, () => {
        setMerged(spreadsheet, sheet, mergesInTheWay(there, merges), false);
        write(sheet, there);
      });
    },

    async activeCell() {
      const cell = workbook.getActiveCell();
      return placeOf(cell ? areaOf(cell.getRange()) : firstCell);
    },

    async readSelection() {
      const [sheet, range] = [workbook.getActiveSheet(), workbook.getActiveRange()];
      const selected = range ? areaOf(range.getRange()) : firstCell;
      const filled: Area[] = [];
      for (const at of positionsIn(selected)) if (isFilled(sheet, at)) filled.push(cellArea(at));
      if (filled.length === 0) return { ...placeOf(selected), values: [] };
      const area = boundsOf(filled);
      requireReadable(area);
      return { ...placeOf(area), values: valuesIn(sheet, area) };
    },

    async readComputed(sheet, area) {
      requireReadable(area);
      await computed();
      return valuesIn(sheetNamed(sheet), area);
    },

    async describe() {
      return { host: "Univer", platform: navigator.userAgent, decimalSeparator: ".", listSeparator: "," };
    },
  };
}
