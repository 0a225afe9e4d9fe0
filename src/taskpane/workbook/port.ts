import type { Area, Position, SheetPlan } from "../../sheets/plan";

/** An error cell reads as its name, such as `#N/A`; a blank as "". */
export type ReadCell = number | string | boolean;

export interface Place extends Position {
  readonly sheet: string;
}

export interface Selection extends Place {
  /** Cut to the filled part of the selection, whose first cell is the place. No rows where nothing is filled. */
  readonly values: readonly (readonly ReadCell[])[];
}

export type WorkbookFault = "occupied" | "protected" | "editing" | "tooLarge" | "offSheet" | "failed";

/** Why the workbook refused. Nothing is left half-written. `detail` is an address, or the host's own words. */
export class WorkbookError extends Error {
  constructor(
    readonly fault: WorkbookFault,
    readonly detail: string = "",
    /** The one exception: where to look, when the workbook also refused to take the writing back. */
    readonly leftBehind?: string,
  ) {
    super(`${fault} ${detail}`);
  }
}

/** Anything thrown, as a `WorkbookError`. */
export function workbookErrorOf(error: unknown, fault: WorkbookFault = "failed"): WorkbookError {
  if (error instanceof WorkbookError) return error;
  return new WorkbookError(fault, error instanceof Error ? error.message : String(error));
}

/** All that the pane asks of a spreadsheet. Every method may reject with a `WorkbookError`. */
export interface WorkbookPort {
  /** Writes the plan on a new sheet and shows it. Gives the sheet's name. */
  addSheet(plan: SheetPlan): Promise<string>;
  /** Writes a plan made for that place. Rejects as `occupied` if it would touch a filled cell, unless `overwrite`. */
  insertAt(place: Place, plan: SheetPlan, overwrite?: boolean): Promise<void>;
  activeCell(): Promise<Place>;
  readSelection(): Promise<Selection>;
  /** The values of an area, once its formulas have been computed. */
  readComputed(sheet: string, area: Area): Promise<ReadCell[][]>;
  /** Host, platform, version and separators, for a bug report. */
  describe(): Promise<Record<string, string>>;
}
