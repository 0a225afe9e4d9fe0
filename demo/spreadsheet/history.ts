import { generateRandomId, type IMutationInfo } from "@univerjs/presets";
import { WorkbookError, workbookErrorOf } from "../../src/taskpane/workbook/port";
import type { Spreadsheet } from "./univer";

/** One step for the user's Undo, taken back whole if any of it fails. */
export function allOrNothing<T>({ history, workbook }: Spreadsheet, work: () => T): T {
  const [unitID, id] = [workbook.getId(), generateRandomId()];
  const group = history.beginUndoRedoGroup(unitID, id, "append");
  try {
    history.pushUndoRedo({ unitID, id, undoMutations: [], redoMutations: [] });
    return work();
  } catch (error) {
    history.rollback(id, unitID);
    throw workbookErrorOf(error);
  } finally {
    group.dispose();
  }
}

/** Makes a change, and tells Undo how to take it back. */
export function mutate({ api, history, workbook }: Spreadsheet, change: IMutationInfo, inverse: IMutationInfo): void {
  if (!api.syncExecuteCommand(change.id, change.params)) throw new WorkbookError("failed", change.id);
  history.pushUndoRedo({ unitID: workbook.getId(), undoMutations: [inverse], redoMutations: [change] });
}
