import { choice } from "../choice";
import { LENGTH } from "../dimensions";
import { factor, flag, quantity } from "./kinds";

/** Options of slender columns, and of their hoops. */
export const COLUMN_KEYS = {
  slender: choice({ nominal: ["curvature", "curvatura", "nominale"], model: ["modello"] }),
  phiEf: factor(0, 6),
  K2: factor(0.01, 1),
  length: quantity(LENGTH, 100, 1e6),
  spiral: flag,
};
