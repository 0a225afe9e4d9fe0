import type { ByCode } from "./code";

/** Uses A to K of NTC 2018 Tab. 2.5.I, then the climate. `snow` is up to 1000 m above the sea. */
export type Category =
  "A" | "B" | "C" | "D" | "E" | "F" | "G" | "H" | "I" | "K" | "wind" | "snow" | "snowHigh" | "thermal";

export interface PartialFactor {
  readonly favourable: number;
  readonly unfavourable: number;
}

type Psi = readonly [psi0: number, psi1: number, psi2: number];

interface ActionRules {
  /** For the structure's resistance: set A1 of NTC, set B of EN 1990 with expression (6.10). */
  readonly G1: PartialFactor;
  readonly G2: PartialFactor;
  readonly gammaQ: number;
  /** The factor of a weight that holds a body against overturning. */
  readonly stabilising: number;
  /** A category that is left out is to be judged case by case. */
  readonly psi: Readonly<Partial<Record<Category, Psi>>>;
}

const HOMES: Psi = [0.7, 0.5, 0.3];
const CROWDS: Psi = [0.7, 0.7, 0.6];

/** NTC Tab. 2.5.I repeats EN 1990 Table A1.1. */
const PSI: ActionRules["psi"] = {
  A: HOMES,
  B: HOMES,
  C: CROWDS,
  D: CROWDS,
  E: [1, 0.9, 0.8],
  F: CROWDS,
  G: HOMES,
  H: [0, 0, 0],
  wind: [0.6, 0.2, 0],
  snow: [0.5, 0.2, 0],
  snowHigh: [0.7, 0.5, 0.2],
  thermal: [0.6, 0.5, 0],
};

/** The 1996 decree has four rows: homes; offices, shops and schools; garages; wind and snow. */
const OFFICES_1996: Psi = [0.7, 0.6, 0.3];
const GARAGES_1996: Psi = [0.7, 0.7, 0.6];
const CLIMATE_1996: Psi = [0.7, 0.2, 0];

function factor(favourable: number, unfavourable: number): PartialFactor {
  return { favourable, unfavourable };
}

export const ACTION_RULES: ByCode<ActionRules> = {
  NTC2018: { G1: factor(1, 1.3), G2: factor(0.8, 1.5), gammaQ: 1.5, stabilising: 0.9, psi: PSI },
  NTC2008: { G1: factor(1, 1.3), G2: factor(0, 1.5), gammaQ: 1.5, stabilising: 0.9, psi: PSI },
  EC2: { G1: factor(1, 1.35), G2: factor(1, 1.35), gammaQ: 1.5, stabilising: 0.9, psi: PSI },
  DM96: {
    G1: factor(1, 1.4),
    G2: factor(1, 1.4),
    gammaQ: 1.5,
    stabilising: 1,
    psi: {
      A: [0.7, 0.5, 0.2],
      B: OFFICES_1996,
      C: OFFICES_1996,
      D: OFFICES_1996,
      F: GARAGES_1996,
      G: GARAGES_1996,
      wind: CLIMATE_1996,
      snow: CLIMATE_1996,
      snowHigh: CLIMATE_1996,
    },
  },
};

interface RedistributionRules {
  /** The δ that the hinge's rotation allows. */
  byRotation(xd: number, fck: number, epsCu: number): number;
  /** The least δ whatever the hinge, and the same for steel of ductility class A. */
  readonly floor: number;
  readonly floorClassA: number;
  /** The greatest ratio between adjacent spans. */
  readonly spanRatio: number;
  /** True where the beams must still balance the column's elastic moment at each joint. */
  readonly keepsJoints: boolean;
}

const NTC_REDISTRIBUTION: RedistributionRules = {
  byRotation: (xd, fck, epsCu) => (fck <= 50 ? 0.44 : 0.54) + 1.25 * (0.6 + 0.0014 / epsCu) * xd,
  floor: 0.7,
  floorClassA: 0.7,
  spanRatio: 2,
  keepsJoints: true,
};

export const REDISTRIBUTION_RULES: ByCode<RedistributionRules> = {
  NTC2018: NTC_REDISTRIBUTION,
  NTC2008: NTC_REDISTRIBUTION,
  EC2: { ...NTC_REDISTRIBUTION, floorClassA: 0.8, keepsJoints: false },
  DM96: {
    byRotation: (xd) => 0.44 + 1.25 * xd,
    floor: 0.75,
    floorClassA: 0.75,
    spanRatio: Infinity,
    keepsJoints: false,
  },
};
