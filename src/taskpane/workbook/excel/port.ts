import type { WorkbookPort } from "../port";
import { addSheet } from "./add-sheet";
import { inTurn, run } from "./batch";
import { insertAt } from "./insert";
import { activeCell, describe, readComputed, readSelection } from "./read";

/** The workbook port on Excel. The newest call that it makes, `getMergedAreasOrNullObject`, is of ExcelApi 1.13. */
export const excelPort: WorkbookPort = {
  addSheet: (plan) => inTurn(() => addSheet(plan)),
  insertAt: (place, plan, overwrite) => inTurn(() => insertAt(place, plan, overwrite)),
  activeCell: () => run(activeCell),
  readSelection: () => run(readSelection),
  readComputed: (sheet, area) => run((context) => readComputed(context, sheet, area)),
  describe: () => run(describe),
};
