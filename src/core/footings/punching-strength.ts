import { MOST_COUNTED_RHO, SHEAR_RULES } from "../codes/shear";
import { type Concrete, fctd } from "../materials/concrete";
import { webOf } from "../shear/web";

export interface FaceSettings {
  readonly faceFactor?: number;
}

/** vRd,c at 2d from the column, MPa. EN 1992-1-1 (6.47) is the shear strength of a strip without axial force. */
export function perimeterStrength(concrete: Concrete, d: number, rho: number): number {
  const strip = webOf({ b: 1, h: d, d1: 0 }, concrete, 0, { code: "EC2" });
  return SHEAR_RULES.EC2.concreteShear(strip, Math.min(rho, MOST_COUNTED_RHO)).v;
}

/** vRd,max at the column's face, MPa. EN 1992-1-1 §6.4.5(3), with that code's ν. */
export function faceStrength(concrete: Concrete, { faceFactor = 0.4 }: FaceSettings): number {
  return faceFactor * SHEAR_RULES.EC2.nu(concrete) * concrete.fcd;
}

/** Over the whole thickness of a 45° cone, MPa. D.M. 9/1/1996. */
export function coneStrength(concrete: Concrete): number {
  return 0.5 * fctd(concrete);
}
