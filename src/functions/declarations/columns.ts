import { answer } from "../calling/excel";
import { COL_MED, COL_RULES, COL_SIZE, SEC_MCURV } from "../definitions/columns";

/**
 * The moment–curvature curve under NEd, from zero to failure, as columns curvature (1/m) and M (kNm).
 * @customfunction RC.SEC.MCURV RC.SEC.MCURV
 * @param section A section text, as RC.SECTION gives it; lengths in mm.
 * @param [NEd] Axial force, kN, positive in compression.
 * @param [angle] Direction of the moment, degrees: 0 is +Mx (top compressed), 90 is +My (right compressed).
 * @param [options] Text such as "hoops=Ø8/10", or a range of keys and values.
 * @param [out] Another result, such as "ductility", "curvatureU"; "all" gives the working.
 */
export function momentCurvature(
  section: unknown[][],
  NEd?: unknown[][],
  angle?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SEC_MCURV, [section, NEd, angle, options, out]);
}

/**
 * Concrete area of a column for a first sizing, in mm².
 * @customfunction RC.COL.SIZE RC.COL.SIZE
 * @param NEd Axial force, kN, positive in compression.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param [options] Text such as "seismic=B", or a range of keys and values.
 * @param [out] Another result, such as "side", "AsMin"; "all" gives the working.
 */
export function columnSize(
  NEd: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(COL_SIZE, [NEd, fck, fyk, options, out]);
}

/**
 * Design moment of a column in kNm, with imperfection and second order.
 * @customfunction RC.COL.MED RC.COL.MED
 * @param section A section text, as RC.SECTION gives it; lengths in mm.
 * @param NEd Axial force, kN, positive in compression.
 * @param MEd The greater first-order end moment, kNm, positive along angle.
 * @param l0 Buckling length, mm.
 * @param [M01] The lesser end moment, kNm: same sign as MEd in single curvature. Blank or 0 means equal ends; a true zero is "0 kNm".
 * @param [angle] Direction of the moment, degrees: 0 is +Mx (top compressed), 90 is +My (right compressed).
 * @param [options] Text such as "phiEf=1.5; slender=model", or a range of keys and values.
 * @param [out] Another result, such as "lambda", "ratio", "ok"; "all" gives the working.
 */
export function columnMoment(
  section: unknown[][],
  NEd: unknown[][],
  MEd: unknown[][],
  l0: unknown[][],
  M01?: unknown[][],
  angle?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(COL_MED, [section, NEd, MEd, l0, M01, angle, options, out]);
}

/**
 * The worst utilisation among the detailing rules of a column: passes at 1 or below.
 * @customfunction RC.COL.RULES RC.COL.RULES
 * @param section A section text, as RC.SECTION gives it; lengths in mm.
 * @param NEd Axial force, kN, positive in compression.
 * @param [stirrups] Ties, such as "Ø8/20" or "Ø10/10 3br": Ø in mm, a pitch below 50 in cm.
 * @param [options] Text such as "seismic=B", or a range of keys and values.
 * @param [out] Another result, such as "ok", "worst", "pitchMax"; "all" gives the working.
 */
export function columnRules(
  section: unknown[][],
  NEd: unknown[][],
  stirrups?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(COL_RULES, [section, NEd, stirrups, options, out]);
}
