import type { Area, Position } from "../plan";

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

export function columnOf(table: Area, index: number): Area {
  return area(table.row, table.column + index, table.rows);
}

export function cellOf(table: Area, row: number, column = 0): Area {
  return area(table.row + row, table.column + column);
}

function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** What stays put when a formula is copied: `$B$2`, `$B2` or `B2`. */
export type Anchor = "both" | "column" | "none";

export function cellAddress({ row, column }: Position, anchor: Anchor): string {
  return `${anchor === "none" ? "" : "$"}${columnName(column)}${anchor === "both" ? "$" : ""}${row + 1}`;
}

/** Such as `B2` or `B2:D5`. */
export function areaAddress({ row, column, rows, columns }: Area, anchor: Anchor): string {
  const first = cellAddress({ row, column }, anchor);
  const last = { row: row + rows - 1, column: column + columns - 1 };
  return rows * columns > 1 ? `${first}:${cellAddress(last, anchor)}` : first;
}
