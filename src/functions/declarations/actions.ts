import { answer } from "../calling/excel";
import { COMBO, FRAME, MTRIM, REDIST } from "../definitions/actions";

/**
 * Greatest combined value of permanent and variable actions, in their own unit. Each variable action leads in turn.
 * @customfunction RC.COMBO RC.COMBO
 * @param G1 Structural permanent action, characteristic: a load or an effect in kN and m, with its sign.
 * @param G2 Non-structural permanent action, in the same unit.
 * @param Q Variable actions that can act together, in the same unit: one value or a list.
 * @param [category] One for all of Q, or one for each: "A" (default) to "K", "offices", "wind", "snow", "snow>1000", "thermal".
 * @param [options] Text such as "combination=qp; psi2=0.2", or a range of keys and values.
 * @param [out] Another result: "min" or "leading"; "all" gives the working.
 */
export function combo(
  G1: unknown[][],
  G2: unknown[][],
  Q: unknown[][],
  category?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(COMBO, [G1, G2, Q, category, options, out]);
}

/**
 * Envelope of a continuous beam or braced one-storey frame over all load patterns: columns x (mm), Mmin, Mmax (kNm, sagging positive), Vmin, Vmax (kN).
 * @customfunction RC.FRAME RC.FRAME
 * @param spans The spans between support axes in mm, as a row or a column.
 * @param beam Shape of the beam, such as "300x500" in mm: one, or one for each span.
 * @param G1 Structural permanent load in kN/m, characteristic, positive downwards: one, or one for each span. The beam's own weight is added.
 * @param G2 Non-structural permanent load in kN/m, positive downwards: one, or one for each span.
 * @param Q Variable load in kN/m, positive downwards: one, or one for each span.
 * @param [columns] Shape of the columns, such as "300x400" in mm with the second side in the frame's plane: one, or one for each support. Blank is a pin.
 * @param [height] Height of the columns in mm, from the fixed foot to the beam's axis: one, or one for each support.
 * @param [P] Permanent load on the column heads in kN, characteristic, positive downwards: one, or one for each support.
 * @param [options] Text such as "delta=0.85; trim=yes; shift=400" or "combination=rare", or a range of keys and values.
 * @param [out] By span: "Mleft", "Mright", "Mspan", "Vleft", "Vright". By support: "N", "MwithN", "Mcol", "NwithM". "all" gives the working.
 */
export function frame(
  spans: unknown[][],
  beam: unknown[][],
  G1: unknown[][],
  G2: unknown[][],
  Q: unknown[][],
  columns?: unknown[][],
  height?: unknown[][],
  P?: unknown[][],
  options?: unknown[][],
  out?: unknown[][],
): unknown[][] {
  return answer(FRAME, [spans, beam, G1, G2, Q, columns, height, P, options, out]);
}

/**
 * A support moment in kNm, reduced in size by V·a/4 for the width of the support, by 15% at most.
 * @customfunction RC.MTRIM RC.MTRIM
 * @param M Moment at the support's axis in kNm. Its sign is kept.
 * @param V The least shear that goes with M, in kN, of either sign.
 * @param a Width of the support in mm.
 */
export function mTrim(M: unknown[][], V: unknown[][], a: unknown[][]): unknown[][] {
  return answer(MTRIM, [M, V, a]);
}

/**
 * The least redistribution factor δ that the code allows: the redistributed moment over the elastic one. 1 means none.
 * @customfunction RC.REDIST RC.REDIST
 * @param xd Depth of the neutral axis over the effective depth, at ULS after redistribution.
 * @param fck fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param [options] Text such as "code=EC2; steel=B500A", or a range of keys and values.
 * @param [out] Another result: "deltaRotation" or "deltaMin"; "all" gives the working.
 */
export function redist(xd: unknown[][], fck: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(REDIST, [xd, fck, options, out]);
}
