import { choice } from "../choice";
import { factor } from "./kinds";

/** Options of slender columns. */
export const COLUMN_KEYS = {
  slender: choice({ nominal: ["curvature", "curvatura"], model: ["modello"] }),
  phiEf: factor(0, 6),
  K2: factor(0, 1),
};
