import { broadcast, cellAt, isSingle, OMITTED } from "./arguments";
import { Cases } from "./cases";
import type { Definition, Output, Value } from "./definition";
import { MOST_RESULT_CELLS } from "./limits";
import { ALL, isTable, outputNamed, type QuantityOutput, quantityValue } from "./outputs";
import { badInput } from "./problems";
import { type Refusal, refusalOf } from "./refusal";
import { type Fail, spillTables } from "./tables";
import { workingCells, workingOf } from "./working";

function requireRoomFor(rows: number, columns: number): void {
  if (rows * columns > MOST_RESULT_CELLS) {
    throw badInput("tooManyCells", "out", { read: `${rows}×${columns}`, most: MOST_RESULT_CELLS });
  }
}

/** One quantity for each position of the broadcast arguments and `out`. A bad case fails in its own cells. */
function spillQuantities<Failure>(cases: Cases, asked: QuantityOutput[][], fail: Fail<Failure>): (Value | Failure)[][] {
  const { rows, columns } = broadcast(cases.extent, asked, "out");
  requireRoomFor(rows, columns);
  const variesAcross = cases.extent.columns > 1;
  const variesDown = cases.extent.rows > 1;
  const cells: (Value | Failure)[][] = [];
  let result: unknown;
  let solved = false;
  for (let row = 0; row < rows; row++) {
    const line = new Array<Value | Failure>(columns);
    for (let column = 0; column < columns; column++) {
      if (variesAcross || (variesDown && column === 0)) solved = false;
      try {
        if (!solved) result = cases.solve(row, column);
        solved = true;
        line[column] = quantityValue(cellAt(asked, row, column) as QuantityOutput, result, cases);
      } catch (error) {
        line[column] = fail(error);
      }
    }
    cells.push(line);
  }
  return cells;
}

function spill<Failure>(cases: Cases, fail: Fail<Failure>): (Value | Failure)[][] {
  const { definition, out } = cases;
  const oneCase = cases.extent.rows * cases.extent.columns === 1;
  if (out === OMITTED) {
    const { main } = definition;
    if (isTable(main)) return spillTables(cases, [main], fail);
    if (oneCase) return [[quantityValue(main, cases.solve(0, 0), cases)]];
  }
  cases.reading = "out";
  requireRoomFor(out.length, out[0].length);
  const asked = out.map((row) => row.map((cell) => outputNamed(definition, cell)));
  const named = asked.flat();
  if (named.includes(ALL)) {
    if (!oneCase || !isSingle(out)) throw badInput("oneCaseOnly", "out", { read: ALL });
    const lines = workingOf(cases);
    if (lines.length > 0) return workingCells(lines);
    return spillTables(cases, [definition.main].filter(isTable), fail);
  }
  const tables = (named as Output[]).filter(isTable);
  if (tables.length === 0) return spillQuantities(cases, asked as QuantityOutput[][], fail);
  if (tables.length < named.length || out.length > 1) throw badInput("outsDiffer", "out");
  return spillTables(cases, tables, fail);
}

/**
 * Runs a worksheet function on its arguments as Excel passes them. Never throws: a call that fails as a whole gives
 * one cell, made like every other error cell by `failure`.
 */
export function call<Failure>(
  definition: Definition,
  args: readonly unknown[],
  failure: (refusal: Refusal) => Failure,
): (Value | Failure)[][] {
  const cases = new Cases(definition, args);
  const fail = (error: unknown): Failure => failure(refusalOf(error, cases));
  try {
    cases.prepare();
    return spill(cases, fail);
  } catch (error) {
    return [[fail(error)]];
  }
}
