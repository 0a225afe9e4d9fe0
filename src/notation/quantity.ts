import type { Cell } from "./cell";
import { type Dimension, sizeOf } from "./dimensions";
import { badInput } from "./problems";
import { normalise } from "./text";

/**
 * How `1.250` is read. In a cell it may hold a thousands separator, and is refused. Inside options and section text
 * it is a decimal. A table may be known to use the decimal `point` or `comma`.
 */
export type Separators = "thousands" | "decimalOnly" | "point" | "comma";

const NUMBER_AND_UNIT = /^([+-]?) ?([\d.,]+(?:[ ']\d[\d.,]*)*)(e[+-]?\d+)? ?(.*)$/;
export const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Digits as JavaScript reads them. */
function plainDigits(digits: string, separators: Separators): string {
  const decimal = digits.replace(",", ".");
  const grouped = separators === "decimalOnly" ? null : GROUPED.exec(digits);
  if (!grouped) return decimal;
  const [, groups, mark, fraction = "0"] = grouped;
  const whole = groups.replace(/\D/g, "");
  if (EITHER_WAY.test(digits)) {
    if (separators === (mark === "." ? "point" : "comma")) return decimal;
    if (separators === "thousands") {
      throw badInput("ambiguousNumber", undefined, { whole: Number(whole), decimal: Number(decimal) });
    }
  }
  return `${whole}.${fraction}`;
}

/** In a unit of `size`, to fifteen digits, which drops what binary fractions leave behind. */
export function inUnitOf(value: number, size: number): number {
  return Number((value / size).toPrecision(15));
}

/** By way of the bare unit, so that `1,1 m` is exactly 1100. */
function converted(amount: number, size: number, dimension: Dimension): number {
  if (size === dimension.size) return amount * size;
  return inUnitOf(amount * size, dimension.size) * dimension.size;
}

function readText(text: string, dimension: Dimension, separators: Separators, bareSize: number): number {
  const parts = NUMBER_AND_UNIT.exec(normalise(text));
  if (!parts) return NaN;
  const [, sign, digits, exponent = "", unit] = parts;
  const size = unit ? sizeOf(unit, dimension) : bareSize;
  if (size === undefined) {
    throw badInput(/^[([]?[a-z%‰°]/.test(unit) ? "wrongUnit" : "notAQuantity", undefined, { unit: dimension.unit });
  }
  return converted(
    Number(sign + plainDigits(digits, exponent ? "decimalOnly" : separators) + exponent),
    size,
    dimension,
  );
}

/** A number, or text with or without a unit, in the core's units. `bareSize` is for a column headed by its unit. */
export function readQuantity(
  cell: Cell,
  dimension: Dimension,
  separators: Separators = "thousands",
  bareSize: number = dimension.size,
): number {
  let value = NaN;
  if (typeof cell === "number") value = converted(cell, bareSize, dimension);
  else if (typeof cell === "string") value = readText(cell, dimension, separators, bareSize);
  if (!Number.isFinite(value)) throw badInput("notAQuantity", undefined, { unit: dimension.unit });
  return value;
}

/** Whether a quantity that could be read states its unit. */
export function hasUnit(cell: Cell): boolean {
  return typeof cell === "string" && Boolean(NUMBER_AND_UNIT.exec(normalise(cell))?.[4]);
}

/** A bare span or height below this may be in centimetres. */
export const LEAST_SURE_LENGTH = 1000;

/** A length whose least value is this or more, mm, is a span: up to `USUAL_METRES` its likeliest slip is metres. */
export const LEAST_SPAN = 100;
const USUAL_METRES = 50;

/** The value itself, where it lies within bounds that are given in the dimension's bare unit. */
export function within(value: number, dimension: Dimension, least: number, most: number): number {
  const { unit, size, slips } = dimension;
  if (value >= least * size && value <= most * size) return value;
  const amount = value / size;
  const fitting = slips.filter((slip) => {
    const meant = (amount * (sizeOf(slip, dimension) ?? NaN)) / size;
    return meant >= least && meant <= most;
  });
  const likely = least >= LEAST_SPAN && amount <= USUAL_METRES && fitting.includes("m") ? "m" : fitting[0];
  if (!likely) throw badInput(unit ? "outOfRange" : "numberOutOfRange", undefined, { least, most, unit });
  throw badInput("likelyOtherUnit", undefined, { least, most, unit, amount, likely });
}
