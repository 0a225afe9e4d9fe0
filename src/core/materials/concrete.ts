import type { CodeName } from "../codes/code";
import { MATERIAL_RULES, type Strengths } from "../codes/materials";
import { type ConcreteLaw, dropsPartialFactors, type MaterialSettings, type Use } from "./settings";

export const CYLINDER_OVER_CUBE = 0.83;

export type ConcreteGrade = Strengths;

/** Concrete ready for design. Stresses in MPa; strains are pure numbers, positive in compression. */
export interface Concrete extends Strengths {
  readonly code: CodeName;
  /** The strengths as given. In an existing building they are means, and `fck` and `Rck` are these over FC. */
  readonly grade: ConcreteGrade;
  readonly fcm: number;
  readonly alphaCc: number;
  readonly gammaC: number;
  /** The factor of the tensile strength, which no ductile mechanism drops. */
  readonly gammaCt: number;
  readonly fcd: number;
  readonly law: ConcreteLaw;
  /** The plateau of the bending diagram: fcd, but 0.85·fcd under DM96. */
  readonly sigmaPeak: number;
  /** End of the parabola, and the strain about which a wholly compressed section pivots under every law. */
  readonly epsC2: number;
  /** End of the bilinear law's slope. */
  readonly epsC3: number;
  readonly epsCu: number;
  readonly exponent: number;
  /** The stress block is `blockDepth`·x deep, at `blockStrength`·`sigmaPeak`. */
  readonly blockDepth: number;
  readonly blockStrength: number;
}

/** NTC 2018 §4.1.2.1.1.1 and §4.1.2.1.2.1; above C50/60, EN 1992-1-1 Table 3.1 and §3.1.7(3). */
export function designConcrete(grade: ConcreteGrade, settings: MaterialSettings, use: Use = "bending"): Concrete {
  const rules = MATERIAL_RULES[settings.code];
  const unfactored = dropsPartialFactors(settings, use);
  const alphaCc = unfactored ? 1 : (settings.alphaCc ?? rules.alphaCc);
  const gammaCt = settings.gammaC ?? rules.gammaC;
  const gammaC = unfactored ? 1 : gammaCt;
  const FC = settings.FC ?? 1;
  const fck = grade.fck / FC;
  const sigmaPeak = (alphaCc * fck) / gammaC;
  const excess = Math.max(grade.fck - 50, 0);
  const toC90 = excess > 0 ? ((90 - grade.fck) / 100) ** 4 : 0;
  const epsCu = excess > 0 ? (2.6 + 35 * toC90) / 1000 : 0.0035;
  return {
    code: settings.code,
    grade,
    fck,
    Rck: grade.Rck / FC,
    fcm: settings.FC === undefined ? grade.fck + 8 : grade.fck,
    alphaCc,
    gammaC,
    gammaCt,
    fcd: rules.alphaCcInFcd ? sigmaPeak : fck / gammaC,
    law: settings.law ?? "parabola",
    sigmaPeak,
    // At C90/105 the formula gives a hair more than εcu.
    epsC2: excess > 0 ? Math.min((2 + 0.085 * excess ** 0.53) / 1000, epsCu) : 0.002,
    epsC3: (1.75 + (0.55 * excess) / 40) / 1000,
    epsCu,
    exponent: excess > 0 ? 1.4 + 23.4 * toC90 : 2,
    blockDepth: 0.8 - excess / 400,
    blockStrength: 1 - excess / 200,
  };
}

/** Mean tensile strength. */
export function fctm(concrete: Concrete): number {
  return MATERIAL_RULES[concrete.code].fctm(concrete);
}

/** Characteristic tensile strength, the 5% fractile. */
export function fctk(concrete: Concrete): number {
  return 0.7 * fctm(concrete);
}

export function fctd(concrete: Concrete): number {
  return fctk(concrete) / concrete.gammaCt;
}

/** Secant modulus. A confidence factor lowers strengths, not stiffness. */
export function Ecm({ code, fcm, grade }: Concrete): number {
  return MATERIAL_RULES[code].Ecm(fcm, grade.Rck);
}

/** Allowable stress in bending. D.M. 14/2/1992 §3.1.3. */
export function allowableConcreteStress({ Rck }: Concrete): number {
  return 6 + (Rck - 15) / 4;
}
