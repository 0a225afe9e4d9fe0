import type { CodeName } from "../../core/codes/code";
import { choice } from "../choice";
import { STRAIN, STRESS } from "../dimensions";
import { factor, flag, quantity } from "./kinds";

export const readCodeName = choice<CodeName>({
  NTC2018: ["NTC18", "DM2018"],
  NTC2008: ["NTC08", "DM2008"],
  EC2: ["Eurocode 2", "Eurocodice 2", "EN1992", "EN1992-1-1"],
  DM96: ["DM1996"],
});

export const readAxialSign = choice({ compression: ["compressione"], tension: ["trazione"] });

/** Options of every function: code, conventions and materials. */
export const GENERAL_KEYS = {
  code: readCodeName,
  lang: choice({ en: ["english", "inglese"], it: ["italian", "italiano"] }),
  sign: readAxialSign,
  alphaCc: factor(0.5, 1),
  gammaC: factor(1, 3),
  gammaS: factor(1, 2),
  Es: quantity(STRESS, 150000, 250000),
  epsUd: quantity(STRAIN, 2, 1000),
  law: choice({ parabola: ["parabola-rettangolo", "parabola-rectangle"], bilinear: ["bilineare"], block: ["blocco"] }),
  hardening: flag,
  FC: factor(1, 2),
  mechanism: choice({ brittle: ["fragile"], ductile: ["duttile"] }),
  selfWeight: flag,
};
