/** A cell's value, once objects and errors have been refused. */
export type Cell = number | string | boolean | null;

export type Grid = readonly (readonly Cell[])[];

/** The size of a worksheet. */
export const SHEET = { rows: 1_048_576, columns: 16_384 };

/** Excel passes a blank as 0, null or "", by platform. The text "0" is a true zero. */
export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || cell === 0 || (typeof cell === "string" && cell.trim() === "");
}
