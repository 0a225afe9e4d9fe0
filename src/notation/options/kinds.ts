import type { Cell } from "../cell";
import { choice } from "../choice";
import { type Dimension, PURE_NUMBER } from "../dimensions";
import { badInput } from "../problems";
import { readQuantity, within } from "../quantity";

type OptionReader<T> = (cell: Cell) => T;

/** Bounds are in the dimension's bare unit, and wide: they catch a wrong unit, not an unusual design. */
export function quantity(dimension: Dimension, least: number, most: number): OptionReader<number> {
  return (cell) => within(readQuantity(cell, dimension, "decimalOnly"), dimension, least, most);
}

export function factor(least: number, most: number): OptionReader<number> {
  return quantity(PURE_NUMBER, least, most);
}

export function wholeNumber(least: number, most: number): OptionReader<number> {
  const read = factor(least, most);
  return (cell) => {
    const value = read(cell);
    if (!Number.isInteger(value)) throw badInput("notWhole");
    return value;
  };
}

const yesOrNo = choice({ yes: ["si", "true", "vero", "1"], no: ["false", "falso", "0"] });

export const flag: OptionReader<boolean> = (cell) => yesOrNo(cell) === "yes";
