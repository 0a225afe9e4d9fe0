import type { FRange } from "@univerjs/preset-sheets-core";
import type { Language } from "../../src/locale/language";
import type { Position } from "../../src/sheets/plan";
import { CellError, type Value } from "../add-in";
import { TEXTS } from "../texts";
import { onEveryChange, type Spreadsheet } from "./univer";

interface KeptError extends CellError {
  /** The cell whose formula gave the error. */
  readonly anchor: Position;
  readonly calculation: number;
}

const MOVES_CELLS = /^sheet\.mutation\.(insert-(row|col)|remove-(rows|col)|move-(range|rows|columns)|reorder-range)$/;

const keyOf = (sheetId: string, row: number, column: number): string => `${sheetId} ${row} ${column}`;

const hasSemicolons = (formula: string): boolean => formula.replace(/"[^"]*"|\{[^}]*\}/g, "").includes(";");

/** Univer's error values carry no message, so the messages are kept here, by cell. */
export class ErrorMessages {
  private readonly errors = new Map<string, KeptError>();
  private calculation = 0;

  constructor(private readonly language: Language) {}

  /** Notes the errors in what a function has just given to the formula at `anchor`. */
  keep(sheetId: string, { row, column }: Position, values: readonly (readonly Value[])[]): void {
    const { calculation } = this;
    values.forEach((cells, down) =>
      cells.forEach((value, across) => {
        const key = keyOf(sheetId, row + down, column + across);
        // An inner call of the same formula has already said what is wrong.
        if (this.errors.get(key)?.calculation === calculation) return;
        if (value instanceof CellError) this.errors.set(key, { ...value, anchor: { row, column }, calculation });
        else this.errors.delete(key);
      }),
    );
  }

  /** Shows the message of the active cell from now on. */
  follow(spreadsheet: Spreadsheet, show: (message: string | undefined) => void): void {
    const { api, workbook } = spreadsheet;
    api.getFormula().calculationStart(() => this.calculation++);
    api.addEvent(api.Event.CommandExecuted, ({ id }) => {
      if (!MOVES_CELLS.test(id)) return;
      this.errors.clear();
      setTimeout(() => api.getFormula().executeCalculation());
    });
    onEveryChange(spreadsheet, () => {
      const cell = workbook.getActiveCell();
      const message = cell && this.messageOf(cell);
      show(message ? `${cell.getA1Notation()} · ${cell.getValue()} · ${message}` : undefined);
    });
  }

  private messageOf(cell: FRange): string | undefined {
    const [value, row, column] = [String(cell.getValue()), cell.getRow(), cell.getColumn()];
    if (!value.startsWith("#")) return undefined;
    if (hasSemicolons(cell.getFormula())) return TEXTS.semicolons[this.language];
    const error = this.errors.get(keyOf(cell.getSheetId(), row, column));
    if (error?.code !== value) return undefined;
    const formula = cell.offset(error.anchor.row - row, error.anchor.column - column).getFormula();
    return /\bRC\./i.test(formula) ? error.message || TEXTS.errorInArgument[this.language] : undefined;
  }
}
