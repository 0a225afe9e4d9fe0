import { badInput } from "../core/footings/problems";
import type { Cell } from "./cell";
import { STRESS } from "./dimensions";
import { readQuantity, type Separators, within } from "./quantity";

/** A soil pressure. Above 1 a bare number is more likely kg/cm² or kPa than MPa. */
export function readSoilPressure(cell: Cell, separators?: Separators): number {
  const pressure = readQuantity(cell, STRESS, separators);
  if (pressure > 1 && !/pa|\//i.test(String(cell))) throw badInput("soilUnit");
  return within(pressure, { ...STRESS, slips: [] }, 0.01, 20);
}
