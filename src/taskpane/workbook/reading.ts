import type { Area } from "../../sheets/plan";
import { addressOf } from "./areas";
import { WorkbookError } from "./port";

/** A force table of 20,000 rows and 12 columns fits. */
const MOST_CELLS_READ = 250_000;
/** How long `readComputed` waits for the formulas, in ms. */
export const PATIENCE = 60_000;

export function requireReadable(area: Area): void {
  if (area.rows * area.columns > MOST_CELLS_READ) throw new WorkbookError("tooLarge", addressOf(area));
}
