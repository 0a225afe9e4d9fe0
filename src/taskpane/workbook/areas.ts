import { areaAddress } from "../../sheets/kit/address";
import type { Area, Position } from "../../sheets/plan";

export const cellArea = ({ row, column }: Position): Area => ({ row, column, rows: 1, columns: 1 });

export function* positionsIn(area: Area): Generator<Position> {
  for (let row = area.row; row < area.row + area.rows; row++)
    for (let column = area.column; column < area.column + area.columns; column++) yield { row, column };
}

export function addressOf(area: Area): string {
  return areaAddress(area, "none");
}

export function overlap(a: Area, b: Area): boolean {
  const rowsMeet = a.row < b.row + b.rows && b.row < a.row + a.rows;
  return rowsMeet && a.column < b.column + b.columns && b.column < a.column + a.columns;
}

/** The least area that holds them all; A1 when there are none. */
export function boundsOf(areas: readonly Area[]): Area {
  return areas.reduce(
    (a, b) => {
      const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
      const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
      return { row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
    },
    areas[0] ?? cellArea({ row: 0, column: 0 }),
  );
}

/** The area in bands of whole rows, from the top down, each of about `cells` cells at most. */
export function bandsOf(area: Area, cells: number): Area[] {
  const step = Math.ceil(cells / area.columns);
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, i) => ({
    ...area,
    row: area.row + i * step,
    rows: Math.min(step, area.rows - i * step),
  }));
}

/** A matrix laid over an area, and reached by sheet position. */
export class Grid<T> {
  constructor(
    readonly area: Area,
    readonly cells: T[][],
  ) {}

  static empty<T>(area: Area): Grid<T | null> {
    const cells = Array.from({ length: area.rows }, () => new Array<T | null>(area.columns).fill(null));
    return new Grid(area, cells);
  }

  at({ row, column }: Position): T {
    return this.cells[row - this.area.row][column - this.area.column];
  }

  /** The rows of one of its `bandsOf`. */
  band({ row, rows }: Area): T[][] {
    return this.cells.slice(row - this.area.row, row - this.area.row + rows);
  }

  set({ row, column }: Position, value: T): void {
    this.cells[row - this.area.row][column - this.area.column] = value;
  }

  /** Sets each cell of the areas, which lie within the grid. */
  fill(areas: readonly Area[], valueAt: (position: Position) => T): this {
    for (const area of areas) for (const position of positionsIn(area)) this.set(position, valueAt(position));
    return this;
  }
}
