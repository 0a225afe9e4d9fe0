import { answer } from "../calling/excel";
import {
  CRACKING_MOMENT,
  CRACK_WIDTH,
  DEFLECTION,
  SECTION_CRACKING_MOMENT,
  SECTION_CRACK_WIDTH,
  SECTION_STRESS,
  STRESS,
  WIDTH_LIMIT,
} from "../definitions/service";

/**
 * Greatest concrete stress of a rectangle in service, in MPa, by the n method.
 * @customfunction RC.STRESS RC.STRESS
 * @param b Width, mm.
 * @param h Height, mm.
 * @param As Bottom steel: mm², or bars such as "4Ø20" or "Ø12/20".
 * @param As1 Top steel: mm², or bars such as "2Ø16".
 * @param fck fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param fyk fyk in MPa, or a grade such as "B450C".
 * @param NEd Service axial force, kN, positive in compression.
 * @param MEd Service moment, kNm, positive when it compresses the top.
 * @param [d1] From the face to the bar centre, mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "sls=qp; n=15", or a range of keys and values.
 * @param [out] Another result, such as "sigmaS", "x", "ratio"; "all" gives the working.
 */
export function stress(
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
  return answer(STRESS, [b, h, As, As1, fck, fyk, NEd, MEd, d1, options, out]);
}

/**
 * Cracking moment of a rectangle, in kNm, with the top compressed.
 * @customfunction RC.MCR RC.MCR
 * @param b Width, mm.
 * @param h Height, mm.
 * @param As Bottom steel: mm², or bars such as "4Ø20" or "Ø12/20".
 * @param As1 Top steel: mm², or bars such as "2Ø16".
 * @param fck fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param fyk fyk in MPa, or a grade such as "B450C".
 * @param [NEd] Service axial force, kN, positive in compression.
 * @param [d1] From the face to the bar centre, mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "nt=0.6", or a range of keys and values.
 * @param [out] Another result, such as "x", "J"; "all" gives the working.
 */
export function crackingMoment(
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
  return answer(CRACKING_MOMENT, [b, h, As, As1, fck, fyk, NEd, d1, options, out]);
}

/**
 * Characteristic crack width of a rectangle, in mm.
 * @customfunction RC.WK RC.WK
 * @param b Width, mm.
 * @param h Height, mm.
 * @param As Bottom steel: mm², or bars such as "4Ø20" or "Ø12/20".
 * @param As1 Top steel: mm², or bars such as "2Ø16".
 * @param fck fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param fyk fyk in MPa, or a grade such as "B450C".
 * @param NEd Service axial force, kN, positive in compression.
 * @param MEd Service moment, kNm, positive when it compresses the top.
 * @param [d1] From the face to the bar centre, mm; 40 if omitted. Not the clear cover.
 * @param [phi] Bar diameter, mm. Needed where the stretched steel is a bare area.
 * @param [options] Text such as "exposure=XC3; sls=qp", or a range of keys and values.
 * @param [out] Another result, such as "sigmaS", "wLim", "ratio"; "all" gives the working.
 */
export function crackWidth(
  b: unknown[][],
  h: unknown[][],
  As: unknown[][],
  As1: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  NEd: unknown[][],
  MEd: unknown[][],
  d1?: unknown[][],
  phi?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(CRACK_WIDTH, [b, h, As, As1, fck, fyk, NEd, MEd, d1, phi, options, out]);
}

/**
 * Crack width limit for ordinary bars, in mm; #N/A where the code sets none.
 * @customfunction RC.WLIM RC.WLIM
 * @param exposure A class such as "XC3" or "XC4+XF1", or "ordinary", "aggressive" or "very aggressive".
 * @param combination "rare", "frequent" or "qp" (quasi-permanent).
 * @param [options] Text such as "code=EC2", or a range of keys and values.
 * @param [out] "all" gives the limit with its clause.
 */
export function crackWidthLimit(
  exposure: unknown[][],
  combination: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(WIDTH_LIMIT, [exposure, combination, options, out]);
}

/**
 * Greatest concrete stress of any section in service, in MPa, by the n method.
 * @customfunction RC.SEC.STRESS RC.SEC.STRESS
 * @param section A section text, as RC.SECTION gives it.
 * @param NEd Service axial force, kN, positive in compression.
 * @param MxEd Service moment, kNm, positive when it compresses the top.
 * @param [MyEd] Service moment, kNm, positive when it compresses the right.
 * @param [options] Text such as "sls=qp; n=15", or a range of keys and values.
 * @param [out] Another result, such as "sigmaS", "x", "ratio"; "all" gives the working.
 */
export function sectionStress(
  section: unknown[][],
  NEd: unknown[][],
  MxEd: unknown[][],
  MyEd?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SECTION_STRESS, [section, NEd, MxEd, MyEd, options, out]);
}

/**
 * Cracking moment of any section in any direction, in kNm.
 * @customfunction RC.SEC.MCR RC.SEC.MCR
 * @param section A section text, as RC.SECTION gives it.
 * @param [NEd] Service axial force, kN, positive in compression.
 * @param [angle] Direction of the moment, degrees: 0 compresses the top, 90 the right.
 * @param [options] Text such as "nt=0.6", or a range of keys and values.
 * @param [out] Another result, such as "x", "J"; "all" gives the working.
 */
export function sectionCrackingMoment(
  section: unknown[][],
  NEd?: unknown[][],
  angle?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SECTION_CRACKING_MOMENT, [section, NEd, angle, options, out]);
}

/**
 * Characteristic crack width of any section, in mm.
 * @customfunction RC.SEC.WK RC.SEC.WK
 * @param section A section text, as RC.SECTION gives it.
 * @param NEd Service axial force, kN, positive in compression.
 * @param MxEd Service moment, kNm, positive when it compresses the top.
 * @param [MyEd] Service moment, kNm, positive when it compresses the right.
 * @param [options] Text such as "exposure=XC3; sls=qp", or a range of keys and values.
 * @param [out] Another result, such as "sigmaS", "wLim", "ratio"; "all" gives the working.
 */
export function sectionCrackWidth(
  section: unknown[][],
  NEd: unknown[][],
  MxEd: unknown[][],
  MyEd?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SECTION_CRACK_WIDTH, [section, NEd, MxEd, MyEd, options, out]);
}

/**
 * Long-term deflection of a beam, in mm, with cracking and creep but without shrinkage.
 * @customfunction RC.DEFLECTION RC.DEFLECTION
 * @param section A section text, as RC.SECTION gives it.
 * @param span Span, or the length of a cantilever, mm; or text such as "6 m".
 * @param q Quasi-permanent uniform load, kN/m, positive downwards. Own weight is added unless selfWeight=no.
 * @param [options] Text such as "support=fixed; creep=2", or a range of keys and values.
 * @param [out] Another result, such as "ratio", "spanDepthLimit"; "all" gives the working.
 */
export function deflection(
  section: unknown[][],
  span: unknown[][],
  q: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(DEFLECTION, [section, span, q, options, out]);
}
