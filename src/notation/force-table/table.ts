import { Problem } from "../../core/problem";
import { type Cell, type Grid, isBlank } from "../cell";
import { PURE_NUMBER } from "../dimensions";
import type { Options } from "../options/keys";
import { orProblem } from "../problems";
import { readQuantity, type Separators } from "../quantity";
import { normalise } from "../text";
import {
  type AxialSign,
  axialSignOf,
  type Column,
  type ForceColumn,
  forceColumnsOf,
  isLabel,
  isUnitsRow,
} from "./columns";
import { dimensionOf, type Force, forceCount, headerRowOf, type Heading, headingsOf, isEmptyRow } from "./headings";
import { badInput } from "./problems";

export { type Force, FORCES } from "./headings";

export const MOST_LOADS = 100_000;

/** With more unreadable cells than this the table is refused as a whole. */
export const MOST_UNREADABLE = 10_000;

export const LABEL_JOINT = " · ";

export interface Load {
  /** In the grid, from 0. */
  readonly row: number;
  readonly label: string;
  /** A Max or Min row, whose forces do not act together. */
  readonly envelope: boolean;
  /** In N and N·mm, N positive in compression; 0 where the table has no such column. A problem is an unreadable cell. */
  readonly forces: Readonly<Record<Force, number | Problem>>;
}

/** What was understood of a table. */
export interface ForceTable {
  readonly headerRow: number;
  readonly columns: readonly ForceColumn[];
  readonly labelColumns: readonly Column[];
  readonly ignoredColumns: readonly Column[];
  /** What a positive axial force means in the table. */
  readonly axialSign: AxialSign;
  readonly loads: readonly Load[];
}

function readForce(cell: Cell, column: ForceColumn, row: number, separators?: Separators): number | Problem {
  if (isBlank(cell)) return 0;
  const value = orProblem(() => readQuantity(cell, dimensionOf(column.force), separators, column.size));
  if (!(value instanceof Problem)) return value;
  const facts = { ...value.facts, read: String(cell), row: row + 1, force: column.force };
  return badInput(value.code === "ambiguousNumber" ? "ambiguousForce" : "unreadableForce", "table", facts);
}

/** A station at the start of a member is 0, which Excel cannot tell from a blank. */
function labelPart(cell: Cell, { name }: Heading): string {
  if (name !== "station") return isBlank(cell) ? "" : String(cell).trim();
  const station = isBlank(cell) ? 0 : orProblem(() => readQuantity(cell, PURE_NUMBER, "decimalOnly"));
  return String(station instanceof Problem ? cell : station);
}

const ENVELOPE = /(^|[^a-z])(max|min)([^a-z]|$)|envelope|inviluppo/i;

function sameCells(a: readonly Cell[], b: readonly Cell[], columns: readonly Column[]): boolean {
  const spelling = (cell: Cell): string => (isBlank(cell) ? "" : normalise(String(cell)));
  return columns.every(({ index }) => spelling(a[index]) === spelling(b[index]));
}

/** A long report repeats its header on every page. Another header, or other units, would change what follows. */
function isRepeatedHead(cells: readonly Cell[], head: Grid, headings: readonly Heading[], row: number): boolean {
  const forces = headings.filter(({ force }) => force);
  if (head.some((line) => sameCells(cells, line, forces))) return true;
  if (
    forceCount(headingsOf(cells)) > 1 ||
    isUnitsRow(
      cells,
      headings.map((heading) => ({ ...heading, unit: "" })),
    )
  ) {
    throw badInput("secondTable", undefined, { row: row + 1 });
  }
  return false;
}

/** Finds the header by its names, below any title, and reads each row beneath it. Refuses what it would have to guess. */
export function readForceTable(grid: Grid, options: Options): ForceTable {
  const headerRow = headerRowOf(grid);
  if (headerRow === undefined) throw badInput("noForceHeader");
  const headings = headingsOf(grid[headerRow]);
  const rows: number[] = [];
  for (let row = headerRow + 1; row < grid.length; row++) if (!isEmptyRow(grid[row])) rows.push(row);
  const units = rows.length && isUnitsRow(grid[rows[0]], headings) ? [grid[rows.shift() as number]] : [];
  if (rows.length > MOST_LOADS) throw badInput("tooManyLoads", undefined, { most: MOST_LOADS });
  const columns = forceColumnsOf(headings, units[0] ?? [], grid.slice(0, headerRow));
  const axialSign = axialSignOf(headings, options);
  const labels = headings.filter((heading) => isLabel(heading, columns[0].index));

  const loads: Load[] = [];
  let unreadable = 0;
  for (const row of rows) {
    const cells = grid[row];
    const forces: Record<Force, number | Problem> = { N: 0, Mx: 0, My: 0, Vy: 0, Vx: 0, T: 0 };
    for (const column of columns) forces[column.force] = readForce(cells[column.index], column, row, options.decimal);
    const problems = Object.values(forces).filter((value) => value instanceof Problem);
    if (problems.length && isRepeatedHead(cells, [grid[headerRow], ...units], headings, row)) continue;
    if ((unreadable += problems.length) > MOST_UNREADABLE) throw problems[0];
    if (axialSign === "tension" && typeof forces.N === "number") forces.N = 0 - forces.N;
    const parts = labels.map((heading) => labelPart(cells[heading.index], heading)).filter(Boolean);
    const label = parts.join(LABEL_JOINT) || String(loads.length + 1);
    loads.push({ row, label, envelope: ENVELOPE.test(label), forces });
  }
  if (!loads.length) throw badInput("noLoads");

  const columnOf = ({ index, heading }: Heading): Column => ({ index, heading });
  const ignored = headings.filter((column) => column.heading && !column.force && !labels.includes(column));
  return {
    headerRow,
    columns,
    labelColumns: labels.map(columnOf),
    ignoredColumns: ignored.map(columnOf),
    axialSign,
    loads,
  };
}
