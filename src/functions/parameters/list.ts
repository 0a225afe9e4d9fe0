import { badInput } from "../../core/actions/problems";
import { type Cell, isBlank } from "../../notation/cell";
import type { Options } from "../../notation/options/keys";
import { quoting } from "../../notation/problems";
import type { RangeParameter } from "../calling/definition";

/** A blank keeps its place, as undefined. */
export type List<T> = readonly (T | undefined)[];

/** A hundred spans, and their supports. */
const MOST_ITEMS = 101;

/** A row or a column taken whole. An error quotes the cell at fault. */
export function listOf<T>(read: (cell: Cell, options: Options) => T): RangeParameter<List<T>> {
  return {
    mostCells: MOST_ITEMS,
    readRange(grid, options) {
      if (grid.length > 1 && grid[0].length > 1) throw badInput("notAList");
      return grid.flat().map((cell) => (isBlank(cell) ? undefined : quoting(String(cell), () => read(cell, options))));
    },
  };
}

/** How many items there are, up to the last that is not blank. */
export function filledLength(list: List<unknown>): number {
  return list.reduce<number>((length, item, i) => (item === undefined ? length : i + 1), 0);
}

/**
 * `count` items, from one for all or one for each. A longer list will do where its surplus is blank, or where it has
 * `room` cells: it then stands beside a list that ends in blanks.
 */
export function oneForEach<T>(list: List<T>, argument: string, count: number, room: number = count): List<T> {
  const filled = filledLength(list);
  if (list.length === 1 || filled === 0) return new Array<T | undefined>(count).fill(list[0]);
  if (list.length < count || (filled > count && list.length !== room)) {
    throw badInput("listLength", argument, { given: list.length, count });
  }
  return list.slice(0, count);
}
