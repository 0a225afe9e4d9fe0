import type { Cell } from "../cell";
import { choice } from "../choice";
import { LENGTH } from "../dimensions";
import { hasUnit, LEAST_SPAN, LEAST_SURE_LENGTH } from "../quantity";
import { factor, flag, quantity } from "./kinds";

/** Options of slender columns, and of their hoops. */
export const COLUMN_KEYS = {
  slender: choice({ nominal: ["curvature", "curvatura", "nominale"], model: ["modello"] }),
  phiEf: factor(0, 6),
  K2: factor(0.01, 1),
  length: (cell: Cell) => quantity(LENGTH, hasUnit(cell) ? LEAST_SPAN : LEAST_SURE_LENGTH, 1e6)(cell),
  spiral: flag,
};
