import type { Cell } from "./cell";
import type { Dimension } from "./dimensions";
import { badInput } from "./problems";
import { normalise } from "./text";

/** In a cell `1.250` may hold a thousands separator; inside options and section text it is a decimal. */
export type Separators = "thousands" | "decimalOnly";

const NUMBER_AND_UNIT = /^([+-]?) ?([\d.,]+)(e[+-]?\d+)? ?(.*)$/;

function readDigits(digits: string, separators: Separators): number {
  if (separators === "thousands") {
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
      const facts = { whole: Number(digits.replace(/[.,]/, "")), decimal: Number(digits.replace(",", ".")) };
      throw badInput("ambiguousNumber", undefined, facts);
    }
    if (/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(digits)) return Number(digits.replace(/\./g, "").replace(",", "."));
    if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) return Number(digits.replace(/,/g, ""));
  }
  return Number(digits.replace(",", "."));
}

function readText(text: string, dimension: Dimension, separators: Separators): number {
  const parts = NUMBER_AND_UNIT.exec(normalise(text));
  if (!parts) return NaN;
  const [, sign, digits, exponent = "", unit] = parts;
  const size = unit ? dimension.sizes.get(unit.replace(/[\s*·.^-]/g, "")) : dimension.size;
  if (size === undefined) throw badInput("wrongUnit", undefined, { unit: dimension.unit });
  return Number(sign + readDigits(digits, separators) + exponent) * size;
}

/** A number, or text with or without a unit, in the core's units. */
export function readQuantity(cell: Cell, dimension: Dimension, separators: Separators = "thousands"): number {
  let value = NaN;
  if (typeof cell === "number") value = cell * dimension.size;
  else if (typeof cell === "string") value = readText(cell, dimension, separators);
  if (!Number.isFinite(value)) throw badInput("notAQuantity", undefined, { unit: dimension.unit });
  return value;
}

/** The value itself, where it lies within bounds that are given in the dimension's bare unit. */
export function within(value: number, { unit, size }: Dimension, least: number, most: number): number {
  if (value < least * size || value > most * size) throw badInput("outOfRange", undefined, { least, most, unit });
  return value;
}
