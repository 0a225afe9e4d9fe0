import { SetFormulaCalculationStartMutation } from "@univerjs/preset-sheets-core";
import { WorkbookError } from "../../src/taskpane/workbook/port";
import { PATIENCE } from "../../src/taskpane/workbook/reading";
import type { Spreadsheet } from "./univer";

/** In ms: longer than Univer waits after a change before it starts to calculate. */
const QUIET_SPELL = 120;

/**
 * Gives a function that resolves once nothing is left to calculate.
 * Univer's own `onCalculationResultApplied` waits for one calculation, though another may be queued behind it.
 */
export function watchCalculation({ api }: Spreadsheet): () => Promise<void> {
  let [running, mutations] = [false, 0];
  api.addEvent(api.Event.BeforeCommandExecute, ({ id }) => {
    if (id.includes(".mutation.")) mutations++;
    if (id === SetFormulaCalculationStartMutation.id) running = true;
  });
  api.getFormula().calculationEnd(() => (running = false));

  return async () => {
    const deadline = Date.now() + PATIENCE;
    for (let seen = -1; running || seen !== mutations;) {
      if (Date.now() > deadline) throw new WorkbookError("failed", "#BUSY!");
      seen = mutations;
      await new Promise((resolve) => setTimeout(resolve, QUIET_SPELL));
    }
  };
}
