import { type Cell, isBlank } from "../../notation/cell";
import type { Dimension } from "../../notation/dimensions";
import type { Options } from "../../notation/options/keys";
import { readQuantity, within } from "../../notation/quantity";
import type { CellParameter } from "../calling/definition";
import { badInput } from "../calling/problems";

type Read<T> = (cell: Cell, options: Options) => T;

export function required<T>(read: Read<T>): CellParameter<T> {
  return {
    read(cell, options) {
      if (isBlank(cell)) throw badInput("blank");
      return read(cell, options);
    },
  };
}

export function optional<T, Default>(read: Read<T>, fallback: Default): CellParameter<T | Default> {
  return { read: (cell, options) => (isBlank(cell) ? fallback : read(cell, options)) };
}

/** Bounds are in the dimension's bare unit. */
export function bounded(dimension: Dimension, least: number, most: number): (cell: Cell) => number {
  return (cell) => within(readQuantity(cell, dimension), dimension, least, most);
}
