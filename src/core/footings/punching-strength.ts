import { type Concrete, fctd } from "../materials/concrete";

export interface FaceSettings {
  readonly faceFactor?: number;
}

export const MOST_COUNTED_RHO = 0.02;

export function sizeFactor(d: number): number {
  return Math.min(1 + Math.sqrt(200 / d), 2);
}

/** vRd,c at 2d from the column, MPa. EN 1992-1-1 (6.47). */
export function perimeterStrength({ fck, gammaC }: Concrete, d: number, rho: number): number {
  const k = sizeFactor(d);
  const bySteel = (0.18 / gammaC) * k * Math.cbrt(100 * Math.min(rho, MOST_COUNTED_RHO) * fck);
  return Math.max(bySteel, 0.035 * k ** 1.5 * Math.sqrt(fck));
}

/** vRd,max at the column's face, MPa. EN 1992-1-1 §6.4.5(3), with the ν of (6.6N). */
export function faceStrength({ grade, fcd }: Concrete, { faceFactor = 0.4 }: FaceSettings): number {
  return faceFactor * 0.6 * (1 - grade.fck / 250) * fcd;
}

/** Over the whole thickness of a 45° cone, MPa. D.M. 9/1/1996. */
export function coneStrength(concrete: Concrete): number {
  return 0.5 * fctd(concrete);
}
