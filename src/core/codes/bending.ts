import type { ByCode } from "./code";

interface AxialLevel {
  readonly N: number;
  /** Ac·fcd and As·fyd. */
  readonly concreteForce: number;
  readonly steelForce: number;
}

interface BendingRules {
  /** The eccentricity that a compressed section must allow for, from its depth and, if known, its buckling length. */
  eccentricity(h: number, l0?: number): number;
  /** True where it is added to the load's, false where it is a floor. */
  readonly addsEccentricity: boolean;
  /** The exponent of the biaxial formula, for a rectangle and for a circle. Other shapes take 1. */
  rectangleExponent(level: AxialLevel): number;
  readonly circleExponent: number;
}

/** 1, 1.5 and 2 at ν = 0.1, 0.7 and 1, and linear between. */
function tabledExponent(nu: number): number {
  return nu <= 0.7 ? 1 + Math.max(nu - 0.1, 0) / 1.2 : 1.5 + (Math.min(nu, 1) - 0.7) / 0.6;
}

const NO_TABLE = { rectangleExponent: (): number => 1, circleExponent: 1 };

export const BENDING_RULES: ByCode<BendingRules> = {
  NTC2018: {
    eccentricity: (_h, l0 = 0) => Math.max(l0 / 200, 20),
    addsEccentricity: false,
    rectangleExponent: ({ N, concreteForce }) => tabledExponent(N / concreteForce),
    circleExponent: 2,
  },
  NTC2008: { eccentricity: (h) => Math.max(0.05 * h, 20), addsEccentricity: false, ...NO_TABLE },
  EC2: {
    eccentricity: (h) => Math.max(h / 30, 20),
    addsEccentricity: false,
    rectangleExponent: ({ N, concreteForce, steelForce }) => tabledExponent(N / (concreteForce + steelForce)),
    circleExponent: 2,
  },
  // h/30 is the section's own; l0/300 is that of a slender column, and the two are not summed.
  DM96: { eccentricity: (h, l0 = 0) => Math.max(h / 30, l0 / 300, 20), addsEccentricity: true, ...NO_TABLE },
};
