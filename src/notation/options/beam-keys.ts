import { readDiameter } from "../bars";
import type { Cell } from "../cell";
import { choice } from "../choice";
import { ANGLE, LENGTH, STRAIN } from "../dimensions";
import { normalise } from "../text";
import { readCodeName } from "./general-keys";
import { factor, flag, quantity, wholeNumber } from "./kinds";

/** From 6 up, so that `12,5` is never two sizes. */
const readStockSize = wholeNumber(6, 50);

/** `12 16 20`, `12,16,20` or `Ø12+Ø16`, smallest first. */
function readDiameters(cell: Cell): number[] {
  const sizes = (normalise(String(cell)).match(/[^ ,+/ø]+/g) ?? [cell]).map(readStockSize);
  return [...new Set(sizes)].sort((a, b) => a - b);
}

/** Options of beam design and detailing. */
export const BEAM_KEYS = {
  xdMax: factor(0.05, 1),
  epsS: quantity(STRAIN, 0.5, 100),
  ratio: factor(0, 10),
  rhoMax: factor(0.001, 0.2),
  diameters: readDiameters,
  layers: wholeNumber(1, 4),
  aggregate: quantity(LENGTH, 8, 63),
  shearCode: readCodeName,
  cot: factor(0.4, 2.5),
  alpha: quantity(ANGLE, 45, 90),
  legs: wholeNumber(2, 20),
  phiW: (cell: Cell) => readDiameter(cell),
  phiL: (cell: Cell) => readDiameter(cell),
  seismic: choice({ none: ["no", "nessuna"], A: ["CDA", 'CD"A"', "DCH"], B: ["CDB", 'CD"B"', "DCM"] }),
  zone: choice({ critical: ["critica", "dissipativa"], span: ["campata"] }),
  muPhi: factor(1, 50),
  hangers: flag,
  bond: choice({ good: ["buona"], poor: ["scarsa", "non buona"] }),
  lapped: factor(0.01, 1),
  life: choice({ "50": [], "100": [] }),
  slab: flag,
  qualityControl: flag,
  deltaC: quantity(LENGTH, 0, 30),
};
