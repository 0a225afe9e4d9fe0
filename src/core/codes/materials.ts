import type { ByCode } from "./code";

export interface Strengths {
  /** Cylinder strength, MPa. */
  readonly fck: number;
  /** Cube strength, MPa. */
  readonly Rck: number;
}

interface MaterialRules {
  readonly alphaCc: number;
  /** False where αcc lowers the bending stress diagram alone, and fcd is fck/γc. */
  readonly alphaCcInFcd: boolean;
  readonly gammaC: number;
  readonly gammaS: number;
  readonly Es: number;
  /** A steel strain limit that the code sets whatever the grade. */
  readonly epsUd?: number;
  fctm(strengths: Strengths): number;
  Ecm(fcm: number, Rck: number): number;
}

const NTC: MaterialRules = {
  alphaCc: 0.85,
  alphaCcInFcd: true,
  gammaC: 1.5,
  gammaS: 1.15,
  Es: 210000,
  fctm: ({ fck }) => (fck <= 50 ? 0.3 * fck ** (2 / 3) : 2.12 * Math.log(1 + (fck + 8) / 10)),
  Ecm: (fcm) => 22000 * (fcm / 10) ** 0.3,
};

export const MATERIAL_RULES: ByCode<MaterialRules> = {
  NTC2018: NTC,
  NTC2008: NTC,
  EC2: { ...NTC, alphaCc: 1, Es: 200000 },
  DM96: {
    alphaCc: 0.85,
    alphaCcInFcd: false,
    gammaC: 1.6,
    gammaS: 1.15,
    Es: 206000,
    epsUd: 0.01,
    fctm: ({ Rck }) => 0.27 * Rck ** (2 / 3),
    Ecm: (_fcm, Rck) => 5700 * Math.sqrt(Rck),
  },
};
