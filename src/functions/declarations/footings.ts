import { answer } from "../calling/excel";
import { FOOT_PUNCH, FOOT_SIZE, FOOT_SOIL, FOOT_TIE, PUNCH } from "../definitions/footings";

/**
 * Side in mm of the least square rigid pad for a design soil pressure, its own weight counted.
 * @customfunction RC.FOOT.SIZE RC.FOOT.SIZE
 * @param NEd Design load from the column in kN, positive in compression, without the pad's weight.
 * @param soil Design soil pressure in MPa, or with its unit: "3 kg/cm2", "300 kPa".
 * @param c Side of the column in mm.
 * @param [options] Text such as "selfWeight=no", or a range of keys and values.
 * @param [out] Another result, such as "hMin" or "weight"; "all" gives the working.
 */
export function footSize(
  NEd: unknown[][],
  soil: unknown[][],
  c: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(FOOT_SIZE, [NEd, soil, c, options, out]);
}

/**
 * Greatest soil pressure under a rigid pad in MPa, with its factored weight and with uplift in one or two directions.
 * @customfunction RC.FOOT.SOIL RC.FOOT.SOIL
 * @param B Side B of the pad in mm.
 * @param L Side L of the pad in mm.
 * @param H Height of the pad in mm.
 * @param NEd Design load from the column in kN, positive in compression, without the pad's weight.
 * @param [MB] Design moment at the base that tilts the side B, in kNm, of either sign.
 * @param [ML] Design moment at the base that tilts the side L, in kNm, of either sign.
 * @param [options] Text such as "soil=0.3", or a range of keys and values.
 * @param [out] Another result, such as "sigmaMin", "contact", "overturning" or "ratio"; "all" gives the working.
 */
export function footSoil(
  B: unknown[][],
  L: unknown[][],
  H: unknown[][],
  NEd: unknown[][],
  MB?: unknown[][],
  ML?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(FOOT_SOIL, [B, L, H, NEd, MB, ML, options, out]);
}

/**
 * Bottom steel that a rigid pad needs along B, in mm², by strut and tie.
 * @customfunction RC.FOOT.TIE RC.FOOT.TIE
 * @param B Side B of the pad in mm.
 * @param L Side L of the pad in mm.
 * @param H Height of the pad in mm.
 * @param cB Side of the column along B, in mm.
 * @param cL Side of the column along L, in mm.
 * @param fyk fyk in MPa, or a grade such as "B450C" or "FeB44k".
 * @param NEd Design load from the column in kN, positive in compression, without the pad's weight.
 * @param [MB] Design moment at the base that tilts the side B, in kNm, of either sign.
 * @param [ML] Design moment at the base that tilts the side L, in kNm, of either sign.
 * @param [As] Bottom steel provided each way: an area in mm², bars such as "9Ø14", or a pitch such as "Ø14/20".
 * @param [d1] From the base to the centre of the bars in mm; 50 if omitted.
 * @param [options] Text such as "stressFactor=0.85", or a range of keys and values.
 * @param [out] Another result, such as "AsL", "F", "sigmaS" or "ratio"; "all" gives the working.
 */
export function footTie(
  B: unknown[][],
  L: unknown[][],
  H: unknown[][],
  cB: unknown[][],
  cL: unknown[][],
  fyk: unknown[][],
  NEd: unknown[][],
  MB?: unknown[][],
  ML?: unknown[][],
  As?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(FOOT_TIE, [B, L, H, cB, cL, fyk, NEd, MB, ML, As, d1, options, out]);
}

/**
 * Punching utilisation of a pad without links, at the governing perimeter or the column's face. It passes at 1 or below.
 * @customfunction RC.FOOT.PUNCH RC.FOOT.PUNCH
 * @param B Side B of the pad in mm.
 * @param L Side L of the pad in mm.
 * @param H Height of the pad in mm.
 * @param cB Side of the column along B, in mm.
 * @param cL Side of the column along L, in mm.
 * @param fck fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param NEd Design load from the column in kN, positive in compression, without the pad's weight.
 * @param [MB] Design moment at the base that tilts the side B, in kNm, of either sign.
 * @param [ML] Design moment at the base that tilts the side L, in kNm, of either sign.
 * @param [As] Bottom steel provided each way: an area in mm², bars such as "9Ø14", or a pitch such as "Ø14/20".
 * @param [d1] From the base to the centre of the bars in mm; 50 if omitted.
 * @param [options] Text such as "code=EC2", or a range of keys and values.
 * @param [out] Another result, such as "VEd", "VRd", "a" or "ok"; "all" gives the working.
 */
export function footPunch(
  B: unknown[][],
  L: unknown[][],
  H: unknown[][],
  cB: unknown[][],
  cL: unknown[][],
  fck: unknown[][],
  NEd: unknown[][],
  MB?: unknown[][],
  ML?: unknown[][],
  As?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(FOOT_PUNCH, [B, L, H, cB, cL, fck, NEd, MB, ML, As, d1, options, out]);
}

/**
 * Punching utilisation of a slab without links at a rectangular column. It passes at 1 or below.
 * @customfunction RC.PUNCH RC.PUNCH
 * @param c1 Side of the column in mm; at an edge, the one at right angles to it.
 * @param c2 The other side of the column in mm.
 * @param d Mean effective depth of the slab in mm.
 * @param rho Ratio of the tension steel, √(ρx·ρy), as a fraction: 0.008 for 0.8%.
 * @param fck fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param VEd Design punching load in kN, of either sign.
 * @param [beta] Eccentricity factor; if omitted, 1.15 inside, 1.4 at an edge, 1.5 at a corner.
 * @param [options] Text such as "position=edge", or a range of keys and values.
 * @param [out] Another result, such as "vEd", "vRdc", "uOut" or "Asw"; "all" gives the working.
 */
export function punch(
  c1: unknown[][],
  c2: unknown[][],
  d: unknown[][],
  rho: unknown[][],
  fck: unknown[][],
  VEd: unknown[][],
  beta?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(PUNCH, [c1, c2, d, rho, fck, VEd, beta, options, out]);
}
