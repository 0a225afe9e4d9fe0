import { answer } from "../calling/excel";
import { CHECK, DOMAIN, MRD, SEC_CHECK, SEC_DOMAIN, SEC_MRD, SEC_MXMY } from "../definitions/resistance";

/**
 * Moment resistance MRd of a rectangle at NEd, in kNm, with the top compressed.
 * @customfunction RC.MRD RC.MRD
 * @param b Width, mm.
 * @param h Height, mm.
 * @param As Bottom steel: mm², or bars such as "2Ø14+2Ø16" or "Ø12/20".
 * @param As1 Top steel: mm², or bars such as "2Ø14"; 0 for none.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param [NEd] Axial force, kN, positive in compression.
 * @param [d1] From each face to the bar centre, mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "code=EC2; law=block", or a range of keys and values.
 * @param [out] Another result, such as "x", "epsS", "MRdMin"; "all" gives the working.
 */
export function momentResistance(
  b: unknown[][],
  h: unknown[][],
  As: unknown[][],
  As1: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  NEd?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(MRD, [b, h, As, As1, fck, fyk, NEd, d1, options, out]);
}

/**
 * Utilisation of a rectangle under N and M, on the ray from the origin: passes at 1 or below.
 * @customfunction RC.CHECK RC.CHECK
 * @param b Width, mm.
 * @param h Height, mm.
 * @param As Bottom steel: mm², or bars such as "2Ø14+2Ø16" or "Ø12/20".
 * @param As1 Top steel: mm², or bars such as "2Ø14"; 0 for none.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param NEd Axial force, kN, positive in compression.
 * @param MEd Moment, kNm, positive when it compresses the top.
 * @param [d1] From each face to the bar centre, mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "eMin=code", or a range of keys and values.
 * @param [out] Another result, such as "ok", "MRd", "ratioN"; "all" gives the working.
 */
export function check(
  b: unknown[][],
  h: unknown[][],
  As: unknown[][],
  As1: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  NEd: unknown[][],
  MEd: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(CHECK, [b, h, As, As1, fck, fyk, NEd, MEd, d1, options, out]);
}

/**
 * The N–M domain of a rectangle, as columns N (kN) and M (kNm), closed and ready for a chart.
 * @customfunction RC.DOMAIN RC.DOMAIN
 * @param b Width, mm.
 * @param h Height, mm.
 * @param As Bottom steel: mm², or bars such as "2Ø14+2Ø16" or "Ø12/20".
 * @param As1 Top steel: mm², or bars such as "2Ø14"; 0 for none.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param [d1] From each face to the bar centre, mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "points=51", or a range of keys and values.
 * @param [out] Another result, such as "key", "NRdMax"; "all" gives the working.
 */
export function domain(
  b: unknown[][],
  h: unknown[][],
  As: unknown[][],
  As1: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(DOMAIN, [b, h, As, As1, fck, fyk, d1, options, out]);
}

/**
 * Moment resistance MRd of any section at NEd, in kNm, along the direction of the moment.
 * @customfunction RC.SEC.MRD RC.SEC.MRD
 * @param section A section text, as RC.SECTION gives it; lengths in mm.
 * @param [NEd] Axial force, kN, positive in compression.
 * @param [angle] Direction of the moment, degrees: 0 is +Mx (top compressed), 90 is +My (right compressed).
 * @param [options] Text such as "method=allowable", or a range of keys and values.
 * @param [out] Another result, such as "Mx", "My", "axisAngle"; "all" gives the working.
 */
export function sectionMomentResistance(
  section: unknown[][],
  NEd?: unknown[][],
  angle?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SEC_MRD, [section, NEd, angle, options, out]);
}

/**
 * Utilisation of any section under N, Mx and My, on the true surface: passes at 1 or below.
 * @customfunction RC.SEC.CHECK RC.SEC.CHECK
 * @param section A section text, as RC.SECTION gives it; lengths in mm.
 * @param NEd Axial force, kN, positive in compression.
 * @param MxEd Moment about x, kNm, positive when it compresses the top.
 * @param [MyEd] Moment about y, kNm, positive when it compresses the right.
 * @param [options] Text such as "method=exponent", or a range of keys and values.
 * @param [out] Another result, such as "ok", "MRd", "ratioN"; "all" gives the working.
 */
export function sectionCheck(
  section: unknown[][],
  NEd: unknown[][],
  MxEd: unknown[][],
  MyEd?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SEC_CHECK, [section, NEd, MxEd, MyEd, options, out]);
}

/**
 * The N–M domain of any section for one direction of the moment, as columns N (kN) and M (kNm).
 * @customfunction RC.SEC.DOMAIN RC.SEC.DOMAIN
 * @param section A section text, as RC.SECTION gives it; lengths in mm.
 * @param [angle] Direction of the moment, degrees: 0 is +Mx (top compressed), 90 is +My (right compressed).
 * @param [options] Text such as "method=allowable; scale=1.4", or a range of keys and values.
 * @param [out] Another result, such as "key", "NRdMax"; "all" gives the working.
 */
export function sectionDomain(
  section: unknown[][],
  angle?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SEC_DOMAIN, [section, angle, options, out]);
}

/**
 * The Mx–My contour of any section at NEd, as columns Mx and My in kNm, closed.
 * @customfunction RC.SEC.MXMY RC.SEC.MXMY
 * @param section A section text, as RC.SECTION gives it; lengths in mm.
 * @param NEd Axial force, kN, positive in compression.
 * @param [options] Text such as "points=73", or a range of keys and values.
 */
export function sectionContour(section: unknown[][], NEd: unknown[][], options?: unknown[][]): unknown[][] {
  return answer(SEC_MXMY, [section, NEd, options]);
}
