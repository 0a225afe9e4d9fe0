import { Problem } from "../../core/problem";
import type { Cases } from "./cases";
import type { Value } from "./definition";
import { MOST_CURVE_ROWS, MOST_CURVES } from "./limits";
import { shownValue, type TableOutput } from "./outputs";
import { badInput } from "./problems";
import { sizeShown } from "./units";

/** Turns what was thrown into the host's error cell. */
export type Fail<Failure> = (error: unknown) => Failure;

function sideBySide<T>(blocks: T[][][]): T[][] {
  if (blocks.length === 1) return blocks[0];
  if (blocks.some((block) => block.length !== blocks[0].length)) throw badInput("outsDiffer", "out");
  return blocks[0].map((_, row) => blocks.flatMap((block) => block[row]));
}

function tableCells<Failure>(
  table: TableOutput,
  result: unknown,
  cases: Cases,
  fail: Fail<Failure>,
): (Value | Failure)[][] {
  const rows: unknown[][] = table.rows(result, cases.input, cases.options);
  const { options } = cases;
  table.columns.forEach((unit, column) => {
    const size = sizeShown(unit, options);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const cell = row[column] as Value | Problem;
      if (typeof cell === "number" && Number.isFinite(cell)) row[column] = cell / size + 0;
      else row[column] = cell instanceof Problem ? fail(cell) : shownValue(cell, unit, options, table.symbol);
    }
  });
  return rows as (Value | Failure)[][];
}

/** Tables stand side by side: those that `out` names, then again for each case of a row or a column of cases. */
export function spillTables<Failure>(
  cases: Cases,
  tables: readonly TableOutput[],
  fail: Fail<Failure>,
): (Value | Failure)[][] {
  const blockOf = (row: number, column: number): (Value | Failure)[][] => {
    const result = cases.solve(row, column);
    return sideBySide(tables.map((table) => tableCells(table, result, cases, fail)));
  };
  const { rows, columns } = cases.extent;
  if (rows * columns === 1) return blockOf(0, 0);
  const most = Math.min(MOST_CURVES, Math.floor(MOST_CURVE_ROWS / (cases.options.points ?? 1)));
  if (Math.min(rows, columns) > 1 || rows * columns * tables.length > most) {
    throw badInput("curvesInALine", cases.firstRange, { read: `${rows}×${columns}`, most });
  }
  const attempts = Array.from({ length: rows * columns }, (_, i) => {
    try {
      return { block: rows > 1 ? blockOf(i, 0) : blockOf(0, i) };
    } catch (error) {
      return { failure: fail(error) };
    }
  });
  const height = attempts.find(({ block }) => block)?.block?.length ?? 1;
  const width = tables.reduce((sum, table) => sum + table.columns.length, 0);
  const filled = (failure: Failure): Failure[][] =>
    Array.from({ length: height }, () => new Array(width).fill(failure));
  return sideBySide(attempts.map(({ block, failure }) => block ?? filled(failure as Failure)));
}
