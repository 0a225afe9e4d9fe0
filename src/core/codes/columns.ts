import { clamp } from "../numeric/clamp";
import type { ByCode } from "./code";

/** A compressed column as the slenderness rules see it. */
export interface Slender {
  readonly lambda: number;
  /** NEd over Ac·fcd, As·fyd over the same, As over Ac, and NEd over Ac. */
  readonly nu: number;
  readonly omega: number;
  readonly rho: number;
  readonly meanStress: number;
  /** The lesser end moment over the greater: 1 in uniform bending, −1 in double curvature. */
  readonly momentRatio: number;
  readonly phiEf: number;
  readonly fck: number;
}

interface ColumnRules {
  /** The eccentricity of a column that is not quite straight, where the code does not add one to every load. */
  imperfection(l0: number, length: number): number;
  lambdaLim(column: Slender): number;
  readonly phiEf: number;
  /** What multiplies the nominal curvature besides K2: for creep, and under DM96 for a short column. */
  curvatureFactor(column: Slender): number;
  /** The balanced load over Ac·fcd. Left out where it is the domain's own balanced point. */
  readonly nuBalanced?: number;
  /** Where N is capped, the share of the concrete's strength that counts towards the cap. */
  readonly cappedConcrete?: number;
}

/** EN 1992-1-1 (5.37). */
function creepFactor({ fck, lambda, phiEf }: Slender): number {
  return Math.max(1 + (0.35 + fck / 200 - lambda / 150) * phiEf, 1);
}

const NOMINAL_CURVATURE = { phiEf: 2, curvatureFactor: creepFactor, nuBalanced: 0.4 };
const NTC = { ...NOMINAL_CURVATURE, imperfection: (_l0: number, length: number): number => length / 300 };

export const COLUMN_RULES: ByCode<ColumnRules> = {
  NTC2018: { ...NTC, lambdaLim: ({ nu }) => 25 / Math.sqrt(nu) },
  NTC2008: { ...NTC, lambdaLim: ({ nu, momentRatio }) => (15.4 * (1.7 - momentRatio)) / Math.sqrt(nu) },
  EC2: {
    ...NOMINAL_CURVATURE,
    imperfection: (l0, length) => (clamp(2 / Math.sqrt(length / 1000), 2 / 3, 1) * l0) / 400,
    lambdaLim: ({ nu, omega, momentRatio, phiEf }) =>
      (20 * Math.sqrt(1 + 2 * omega) * (1.7 - momentRatio)) / ((1 + 0.2 * phiEf) * Math.sqrt(nu)),
  },
  DM96: {
    imperfection: () => 0,
    lambdaLim: ({ rho, meanStress }) => (60 * (1 + 15 * rho)) / Math.sqrt(meanStress),
    phiEf: 0,
    curvatureFactor: (column) => clamp(column.lambda / 20 - 0.75, 0, 1) * creepFactor(column),
    cappedConcrete: 1 / 1.25,
  },
};
