import type { Cell } from "../cell";
import { choice } from "../choice";
import { LENGTH, STRESS } from "../dimensions";
import { readStirrups } from "../stirrups";
import { keyword } from "../text";
import { factor, quantity, wholeNumber } from "./kinds";

export const DEFAULT_CURVE_POINTS = 101;
export const MOST_CURVE_POINTS = 5001;

const eccentricity = quantity(LENGTH, 0, 5000);

/** Options of a section's resistance. */
export const SECTION_KEYS = {
  method: choice({ uls: ["slu"], allowable: ["ta", "ammissibili"], ghersi: [], ghersi3: [], exponent: ["esponente"] }),
  scale: factor(0.1, 10),
  exponent: factor(1, 2),
  sigmaC: quantity(STRESS, 1, 60),
  sigmaS: quantity(STRESS, 50, 600),
  d2: quantity(LENGTH, 10, 50000),
  eMin: (cell: Cell): number | "code" => (keyword(String(cell)) === "code" ? "code" : eccentricity(cell)),
  points: wholeNumber(4, MOST_CURVE_POINTS),
  hoops: (cell: Cell) => readStirrups(cell, "decimalOnly"),
};
