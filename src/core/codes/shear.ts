import { type Concrete, fctd } from "../materials/concrete";
import { meanStress, type Web, type WebGeometry } from "../shear/web";
import type { ByCode } from "./code";

/** The shear stress that a web carries without stirrups, with the terms that it comes from. */
export interface ConcreteShear {
  readonly v: number;
  /** Size factor. */
  readonly k: number;
  readonly sigmaCp?: number;
  readonly vMin?: number;
}

/** The thin-walled tube that stands for a solid rectangle in torsion. */
interface TubeWall {
  readonly thickness: number;
  /** From the faces to the wall's mid-line. */
  readonly inset: number;
}

/** Tension steel beyond this ratio adds nothing to the shear or punching strength. */
export const MOST_COUNTED_RHO = 0.02;

interface ShearRules {
  /** `rho` is the ratio of tension steel, already capped. */
  concreteShear(web: Web, rho: number): ConcreteShear;
  /** The least cot θ is 1, but for pure torsion. */
  readonly cotMax: number;
  readonly cotMinInTorsion: number;
  /** Strength of the cracked strut over fcd. */
  nu(concrete: Concrete): number;
  /** The effect on the strut of a mean compression of `share`·fcd. */
  alphaC(share: number): number;
  /** Set where the code has no variable strut, but a fixed crushing limit and a part carried by the concrete. */
  readonly standardMethod?: { VRcd(web: Web): number; Vcd(web: Web): number };
  /** How far the moment diagram is moved. */
  shift(web: Web, cot: number): number;
  /** The force in the bottom steel at an end support, over the shear, from the shift over z. */
  supportFactor(relativeShift: number): number;
  tubeWall(geometry: WebGeometry): TubeWall;
}

/** EN 1992-1-1 (6.2), which is also NTC 2018 [4.1.23]. */
function eurocodeConcreteShear(web: Web, rho: number): ConcreteShear {
  const { fck, fcd, gammaC } = web.concrete;
  const k = Math.min(1 + Math.sqrt(200 / web.d), 2);
  const sigmaCp = Math.min(meanStress(web), 0.2 * fcd);
  const vMin = 0.035 * k ** 1.5 * Math.sqrt(fck);
  const v = Math.max((0.18 * k * Math.cbrt(100 * rho * fck)) / gammaC, vMin) + 0.15 * sigmaCp;
  return { v: Math.max(v, 0), k, sigmaCp, vMin };
}

/** DM96's δ. Compression would raise it by M0/MSd, which needs the moment: it is left at 1. */
export function axialFactor({ N }: Web): number {
  return N < 0 ? 0 : 1;
}

const EC2: ShearRules = {
  concreteShear: eurocodeConcreteShear,
  cotMax: 2.5,
  cotMinInTorsion: 1,
  nu: ({ fck }) => 0.6 * (1 - fck / 250),
  alphaC: () => 1,
  shift: ({ z, cotAlpha }, cot) => (z * (cot - cotAlpha)) / 2,
  supportFactor: (relativeShift) => relativeShift,
  tubeWall({ b, h, d1 }) {
    const thickness = Math.max((b * h) / (2 * (b + h)), 2 * d1);
    return { thickness, inset: thickness / 2 };
  },
};

const NTC: ShearRules = {
  ...EC2,
  concreteShear(web, rho) {
    const shear = eurocodeConcreteShear(web, rho);
    return web.N < 0 ? { ...shear, v: 0 } : shear;
  },
  nu: () => 0.5,
  alphaC: (share) => Math.min(1 + share, 1.25, 2.5 * (1 - share)),
};

export const SHEAR_RULES: ByCode<ShearRules> = {
  NTC2018: {
    ...NTC,
    shift: ({ z }, cot) => (z * cot) / 2,
    // Never less than the shear itself, which §4.1.2.3.5.1 asks of the bars at a support.
    supportFactor: (relativeShift) => Math.max(relativeShift, 1),
  },
  NTC2008: { ...NTC, cotMinInTorsion: 0.4, supportFactor: () => 1 },
  EC2,
  DM96: {
    concreteShear(web, rho) {
      const k = Math.max(1.6 - web.d / 1000, 1);
      return { v: 0.25 * fctd(web.concrete) * k * (1 + 50 * rho) * axialFactor(web), k };
    },
    cotMax: 1,
    cotMinInTorsion: 1,
    nu: () => 0.5,
    alphaC: () => 1,
    standardMethod: {
      VRcd: ({ concrete, b, d }) => 0.3 * concrete.fcd * b * d,
      Vcd: (web) => 0.6 * fctd(web.concrete) * web.b * web.d * axialFactor(web),
    },
    shift: ({ z, d, cotAlpha }) => Math.max(z * (1 - cotAlpha), 0.2 * d),
    supportFactor: () => 1,
    tubeWall: ({ b, h, d1 }) => ({ thickness: (Math.min(b, h) - 2 * d1) / 6, inset: d1 }),
  },
};
