import type { Problem } from "../../core/problem";
import type { Cell, Grid } from "../../notation/cell";
import { LONGEST_TEXT } from "./limits";
import { badInput, noAnswer } from "./problems";

export type Matrix = readonly (readonly unknown[])[];

export const OMITTED: Matrix = [[null]];

/** Errors as the text that some hosts pass, in English or Italian. */
const ERROR_TEXT = /^#[A-Z][A-Z/0_]{1,14}[!?]?$/;

/** With stale metadata the host sends fewer arguments, and office.js puts its invocation in the next one. */
function isInvocation(argument: unknown): boolean {
  return typeof argument === "object" && argument !== null && "functionName" in argument;
}

export function matrixOf(argument: unknown): Matrix {
  if (!Array.isArray(argument)) {
    return argument === null || argument === undefined || isInvocation(argument) ? OMITTED : [[argument]];
  }
  if (argument.length === 0 || argument[0]?.length === 0) return OMITTED;
  return Array.isArray(argument[0]) ? argument : [argument];
}

export function isSingle(matrix: Matrix): boolean {
  return matrix.length === 1 && matrix[0].length === 1;
}

/** The name of the error that a cell holds, such as `#N/A`. */
export function errorIn(cell: unknown): string | undefined {
  const { code, basicValue } = typeof cell === "object" && cell !== null ? (cell as Record<string, unknown>) : {};
  const text = code ?? basicValue ?? cell;
  return typeof text === "string" && ERROR_TEXT.test(text) ? text : undefined;
}

function refusalOf(cell: unknown): Problem {
  const error = errorIn(cell);
  if (error) return (/^#N\/[AD]/.test(error) ? noAnswer : badInput)("upstreamError", undefined, { read: error });
  if (typeof cell === "string") return badInput("textTooLong", undefined, { most: LONGEST_TEXT });
  return badInput("notAValue");
}

function isPlain(cell: unknown): cell is Cell | undefined {
  if (typeof cell === "number") return Number.isFinite(cell);
  if (typeof cell === "string") return cell.length <= LONGEST_TEXT && !(cell[0] === "#" && ERROR_TEXT.test(cell));
  return cell === null || cell === undefined || typeof cell === "boolean";
}

/** Refuses what must never be read as a value: an upstream error, or an object such as a linked data type. */
export function plainCell(cell: unknown): Cell {
  if (!isPlain(cell)) throw refusalOf(cell);
  return cell ?? null;
}

function cellOrErrorText(cell: unknown): Cell {
  return isPlain(cell) ? (cell ?? null) : (errorIn(cell) ?? "#VALUE!");
}

export function plainGrid(matrix: Matrix, mostCells: number, keepsErrors = false): Grid {
  const [rows, columns] = [matrix.length, matrix[0].length];
  if (rows * columns > mostCells) throw badInput("rangeTooLarge", undefined, { rows, columns, most: mostCells });
  return matrix.map((row) => row.map(keepsErrors ? cellOrErrorText : plainCell));
}

/** The cell that a matrix lends to a position of the broadcast result. */
export function cellAt(matrix: Matrix, row: number, column: number): unknown {
  const cells = matrix[matrix.length === 1 ? 0 : row];
  // Indexing would make V8 convert each row of plain numbers to a general array: that halves the speed of a table.
  return cells.at(matrix[0].length === 1 ? 0 : column);
}

export interface Extent {
  readonly rows: number;
  readonly columns: number;
}

export const ONE_CELL: Extent = { rows: 1, columns: 1 };

/** The extent that holds both: along each direction they are equal, or one of them is 1. */
export function broadcast(extent: Extent, matrix: Matrix, argument: string): Extent {
  const [rows, columns] = [matrix.length, matrix[0].length];
  const clash = (a: number, b: number): boolean => a !== b && a > 1 && b > 1;
  if (clash(rows, extent.rows) || clash(columns, extent.columns)) {
    throw badInput("shapesDiffer", argument, {
      read: `${rows}×${columns}`,
      others: `${extent.rows}×${extent.columns}`,
    });
  }
  return { rows: Math.max(rows, extent.rows), columns: Math.max(columns, extent.columns) };
}
