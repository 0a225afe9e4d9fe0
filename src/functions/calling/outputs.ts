import { isBlank } from "../../notation/cell";
import { nearestIn } from "../../notation/nearest";
import type { Options } from "../../notation/options/keys";
import { keyword } from "../../notation/text";
import { plainCell } from "./arguments";
import type { Cases } from "./cases";
import type { AnyInput, Definition, Output, Quantity, Table, Value } from "./definition";
import { badInput, noAnswer } from "./problems";
import { inUnit, type Unit } from "./units";

export type QuantityOutput = Output & Quantity<unknown, AnyInput>;
export type TableOutput = Output & Table<unknown, AnyInput>;

export const ALL = "all";

export function isTable(output: Output): output is TableOutput {
  return "rows" in output;
}

/** What a cell of `out` asks for. */
export function outputNamed({ outputs, main }: Definition, given: unknown): Output | typeof ALL {
  const cell = plainCell(given);
  if (isBlank(cell)) return main;
  const name = String(cell).toLowerCase();
  const output = outputs.get(name) ?? outputs.get(keyword(name));
  if (output) return output;
  if (keyword(name) === ALL) return ALL;
  throw badInput("unknownOut", "out", { read: String(cell), nearest: nearestIn(outputs, name).symbol });
}

/** A value as a cell shows it: in its unit, and never NaN or Infinity. */
export function shownValue(value: Value, unit: Unit, options: Options, symbol: string): Value {
  if (typeof value !== "number") return value;
  const shown = inUnit(value, unit, options);
  if (!Number.isFinite(shown)) throw noAnswer("notFinite", "out", { read: symbol });
  return shown;
}

export function quantityValue(output: QuantityOutput, result: unknown, { input, options }: Cases): Value {
  const value = output.value(result, input, options);
  if (value === undefined) throw noAnswer("notApplicable", "out", { read: output.symbol });
  return shownValue(value, output.unit, options, output.symbol);
}
