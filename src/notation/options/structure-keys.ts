import { readCategory } from "../actions";
import type { Cell } from "../cell";
import { choice } from "../choice";
import { LENGTH } from "../dimensions";
import { readSteelGrade } from "../grades";
import { readQuantity, within } from "../quantity";
import { readSoilPressure } from "../soil";
import { factor, flag, quantity } from "./kinds";
import { SERVICE_SPELLINGS } from "./service-keys";

/** A true zero, or a length that is not metres typed as millimetres. */
function readShift(cell: Cell): number {
  const shift = readQuantity(cell, LENGTH, "decimalOnly");
  return shift === 0 ? 0 : within(shift, LENGTH, 30, 2e4);
}

/** Options of combinations, frames, footings and punching. */
export const STRUCTURE_KEYS = {
  combination: choice({ uls: ["slu"], ...SERVICE_SPELLINGS }),
  category: readCategory,
  psi0: factor(0, 1),
  psi1: factor(0, 1),
  psi2: factor(0, 1),
  delta: factor(0.5, 1),
  trim: flag,
  supportWidth: quantity(LENGTH, 50, 1e4),
  shift: readShift,
  /** For the functions that have no steel argument. */
  steel: (cell: Cell) => readSteelGrade(cell, "decimalOnly"),
  soil: (cell: Cell) => readSoilPressure(cell, "decimalOnly"),
  stressFactor: factor(0.3, 1),
  position: choice({
    inner: ["internal", "interior", "interno", "centrale"],
    edge: ["bordo", "di bordo"],
    corner: ["angolo", "d'angolo"],
  }),
  faceFactor: factor(0.2, 0.5),
  thickness: quantity(LENGTH, 50, 1e4),
  sr: quantity(LENGTH, 30, 1e4),
  kMax: factor(1, 3),
};
