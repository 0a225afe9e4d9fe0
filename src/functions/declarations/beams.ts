import { answer } from "../calling/excel";
import { ASREQ, ASWREQ, BARS, BEAM_RULES, COVER, LBD, SEC_ASREQ, TRD, VRD, VRDC } from "../definitions/beams";

/**
 * Steel that a rectangle needs on the face that MEd stretches, in mm², before minimum steel.
 * @customfunction RC.ASREQ RC.ASREQ
 * @param b Width, in mm.
 * @param h Overall depth, in mm.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param NEd Axial force in kN, positive in compression.
 * @param MEd Bending moment in kNm, positive when it compresses the top.
 * @param [d1] From the face to the bar centre, in mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "ratio=1", "epsS=30" or "xdMax=0.35", or a range of keys and values.
 * @param [out] Another result, such as "AsCompression", "As", "As1" or "AsMin"; "all" gives the working.
 */
export function requiredSteel(
  b: unknown[][],
  h: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  NEd: unknown[][],
  MEd: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(ASREQ, [b, h, fck, fyk, NEd, MEd, d1, options, out]);
}

/**
 * Total steel, in mm², with which the bar layout of a section, scaled, carries a load.
 * @customfunction RC.SEC.ASREQ RC.SEC.ASREQ
 * @param section A section from RC.SECTION, or its text.
 * @param NEd Axial force in kN, positive in compression.
 * @param MxEd Moment in kNm, positive when it compresses the top.
 * @param [MyEd] Moment in kNm, positive when it compresses the right side.
 * @param [options] Text such as "eMin=code", or a range of keys and values.
 * @param [out] Another result, such as "scale"; "all" gives the working.
 */
export function sectionRequiredSteel(
  section: unknown[][],
  NEd: unknown[][],
  MxEd: unknown[][],
  MyEd?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(SEC_ASREQ, [section, NEd, MxEd, MyEd, options, out]);
}

/**
 * The lightest practical bars that give a steel area and fit in a width, as text such as "2Ø16+2Ø14".
 * @customfunction RC.BARS RC.BARS
 * @param As Steel area needed, in mm².
 * @param [b] Width of the face, in mm. If omitted, the fit is not checked.
 * @param [options] Text such as "diameters=12 16 20; layers=2", or a range of keys and values.
 * @param [out] Another result, such as "area" or "count"; "all" gives the working.
 */
export function bars(As: unknown[][], b?: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(BARS, [As, b, options, out]);
}

/**
 * Shear resistance of a rectangle without stirrups, in kN.
 * @customfunction RC.VRDC RC.VRDC
 * @param b Width, in mm.
 * @param h Overall depth, in mm.
 * @param As Tension steel anchored beyond the section: mm², or bars such as "3Ø16".
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param [NEd] Axial force in kN, positive in compression.
 * @param [d1] From the face to the bar centre, in mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "code=EC2", or a range of keys and values.
 * @param [out] Another result, such as "rho" or "k"; "all" gives the working.
 */
export function shearWithoutStirrups(
  b: unknown[][],
  h: unknown[][],
  As: unknown[][],
  fck: unknown[][],
  NEd?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(VRDC, [b, h, As, fck, NEd, d1, options, out]);
}

/**
 * Shear resistance of a rectangle with stirrups, in kN, at the best strut angle allowed.
 * @customfunction RC.VRD RC.VRD
 * @param b Width, in mm.
 * @param h Overall depth, in mm.
 * @param stirrups Stirrups such as "Ø8/20" or "Ø10/15 4br" (a pitch below 50 is in cm), or mm²/m of all legs.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param [NEd] Axial force in kN, positive in compression.
 * @param [d1] From the face to the bar centre, in mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "cot=1; alpha=45", or a range of keys and values.
 * @param [out] Another result, such as "VRsd", "VRcd", "cot" or "shift"; "all" gives the working.
 */
export function shearResistance(
  b: unknown[][],
  h: unknown[][],
  stirrups: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  NEd?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(VRD, [b, h, stirrups, fck, fyk, NEd, d1, options, out]);
}

/**
 * Stirrups needed for a shear force, in mm²/m of all legs, the code's minimum included.
 * @customfunction RC.ASWREQ RC.ASWREQ
 * @param b Width, in mm.
 * @param h Overall depth, in mm.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param VEd Shear force in kN, of either sign.
 * @param [NEd] Axial force in kN, positive in compression.
 * @param [d1] From the face to the bar centre, in mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "seismic=B; phiL=16", or a range of keys and values.
 * @param [out] Another result, such as "stirrups", "AswMin" or "AslSupport"; "all" gives the working.
 */
export function requiredStirrups(
  b: unknown[][],
  h: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  VEd: unknown[][],
  NEd?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(ASWREQ, [b, h, fck, fyk, VEd, NEd, d1, options, out]);
}

/**
 * Torsional resistance of a rectangle, in kNm, before shear takes its part: out="ratio" checks torsion and shear together.
 * @customfunction RC.TRD RC.TRD
 * @param b Width, in mm.
 * @param h Overall depth, in mm.
 * @param Asl Longitudinal steel all round the section, beyond what bending needs: mm², or bars such as "6Ø14".
 * @param stirrups Stirrups such as "Ø8/20" or "Ø10/15 4br" (a pitch below 50 is in cm), or mm²/m of all legs.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param [TEd] Torque in kNm, of either sign.
 * @param [VEd] Shear force in kN, of either sign.
 * @param [d1] From the face to the bar centre, in mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "cot=1", or a range of keys and values.
 * @param [out] Another result, such as "TRcd", "TRdV", "ratio" or "ok"; "all" gives the working.
 */
export function torsionResistance(
  b: unknown[][],
  h: unknown[][],
  Asl: unknown[][],
  stirrups: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  TEd?: unknown[][],
  VEd?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(TRD, [b, h, Asl, stirrups, fck, fyk, TEd, VEd, d1, options, out]);
}

/**
 * Anchorage length of a straight bar at fyd, in mm.
 * @customfunction RC.LBD RC.LBD
 * @param phi Bar diameter, in mm.
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param [options] Text such as "bond=poor; lapped=50%", or a range of keys and values.
 * @param [out] Another result, such as "fbd", "lbRqd" or "lap"; "all" gives the working.
 */
export function anchorageLength(
  phi: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(LBD, [phi, fck, fyk, options, out]);
}

/**
 * Nominal cover to the outermost steel, in mm, placing tolerance included.
 * @customfunction RC.COVER RC.COVER
 * @param exposure A class such as "XC3" or "XC4+XF1", or an environment: "ordinary", "aggressive", "very aggressive".
 * @param concrete fck in MPa, "C25/30" or "Rck 30".
 * @param [options] Text such as "slab=yes; life=100", or a range of keys and values.
 * @param [out] Another result, such as "cMin"; "all" gives the working.
 */
export function nominalCover(
  exposure: unknown[][],
  concrete: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(COVER, [exposure, concrete, options, out]);
}

/**
 * The worst utilisation among those detailing rules of a beam that could be checked; out="ok" tells whether all of them hold.
 * @customfunction RC.BEAM.RULES RC.BEAM.RULES
 * @param b Width, in mm.
 * @param h Overall depth, in mm.
 * @param AsTension Tension bars such as "2Ø14+2Ø16", or mm².
 * @param AsCompression Compression bars such as "3Ø14", or mm².
 * @param fck Concrete: fck in MPa, "C25/30" or "Rck 30".
 * @param fyk Steel: fyk in MPa, or a grade such as "B450C".
 * @param [stirrups] Stirrups such as "Ø8/20" or "Ø10/15 4br" (a pitch below 50 is in cm), or mm²/m of all legs.
 * @param [d1] From the face to the bar centre, in mm; 40 if omitted. Not the clear cover.
 * @param [options] Text such as "seismic=B; zone=span", or a range of keys and values.
 * @param [out] Another result, such as "ok" or "worst"; "all" gives the working.
 */
export function beamRules(
  b: unknown[][],
  h: unknown[][],
  AsTension: unknown[][],
  AsCompression: unknown[][],
  fck: unknown[][],
  fyk: unknown[][],
  stirrups?: unknown[][],
  d1?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(BEAM_RULES, [b, h, AsTension, AsCompression, fck, fyk, stirrups, d1, options, out]);
}
