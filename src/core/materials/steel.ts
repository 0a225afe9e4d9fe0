import { MATERIAL_RULES } from "../codes/materials";
import { badInput } from "../problems";
import { dropsPartialFactors, type MaterialSettings, type Use } from "./settings";
import type { SteelGrade } from "./steel-grades";

/** Reinforcing steel ready for design. Stresses in MPa; strains are pure numbers. */
export interface Steel {
  readonly grade: SteelGrade;
  /** In an existing building, the mean yield strength over FC. */
  readonly fyk: number;
  readonly gammaS: number;
  readonly fyd: number;
  readonly Es: number;
  readonly epsYd: number;
  readonly epsUd: number;
  /** Slope past yield, MPa: 0 on the flat branch. */
  readonly hardeningModulus: number;
  /** Allowable stress. A confidence factor lowers it, as it does the concrete's. */
  readonly sigmaAllow: number;
}

/** NTC 2018 §4.1.2.1.1.3 and §4.1.2.1.2.2. The sloping branch aims at k·fyd at εuk, and is cut at εud. */
export function designSteel(grade: SteelGrade, settings: MaterialSettings, use: Use = "bending"): Steel {
  const rules = MATERIAL_RULES[settings.code];
  const gammaS = dropsPartialFactors(settings, use) ? 1 : (settings.gammaS ?? rules.gammaS);
  const FC = settings.FC ?? 1;
  const fyk = grade.fyk / FC;
  const fyd = fyk / gammaS;
  const Es = settings.Es ?? rules.Es;
  const epsYd = fyd / Es;
  const epsUd = settings.epsUd ?? rules.epsUd ?? grade.epsUd;
  if (epsUd <= epsYd || (settings.hardening && epsUd > grade.epsUk)) {
    throw badInput("strainLimitRange", "epsUd", { epsYd, epsUk: grade.epsUk });
  }
  const hardeningModulus = settings.hardening ? ((grade.k - 1) * fyd) / (grade.epsUk - epsYd) : 0;
  return { grade, fyk, gammaS, fyd, Es, epsYd, epsUd, hardeningModulus, sigmaAllow: grade.sigmaAllow / FC };
}

/** Design stress at a strain, with the strain's sign. */
export function steelStress({ Es, epsYd, fyd, hardeningModulus }: Steel, strain: number): number {
  if (strain > epsYd) return fyd + hardeningModulus * (strain - epsYd);
  if (strain < -epsYd) return -fyd + hardeningModulus * (strain + epsYd);
  return Es * strain;
}
