import { SOURCES } from "./sources";

const source = SOURCES.frameDesign;

/** The notes' figure of the spans is lost. 3 m and 6 m give their moments within 2.2 kNm and their shears within 1.3 kN. */
function frame(what, options, out, row, published, tolerance) {
  const args = [[[3000, 6000]], "300x500", 30, 0, 10, "300x300", 4250, [[200, 300, 200]]];
  const call = ["RC.FRAME", ...args, `code=DM96${options}`, out];
  const reason = "The figure with the spans is lost: 3 m and 6 m are inferred.";
  return { source, what, call, cell: [row, 0], published, tolerance, reason };
}

const moment = (what, options, out, row, published) => frame(what, options, out, row, published, 2.2);
const force = (what, out, row, published) => frame(what, "", out, row, published, 1.3);

function trimmed(where, M, V, published) {
  return { source, what: `Trimmed moment ${where}`, call: ["RC.MTRIM", M, V, 300], published, tolerance: 0.01 };
}

export default [
  moment("Moment at support A", "", "Mleft", 0, -3.89),
  moment("Moment left of support B", "", "Mright", 0, -166.94),
  moment("Moment right of support B", "", "Mleft", 1, -191.48),
  moment("Moment at support C", "", "Mright", 1, -57.12),
  moment("Moment in span AB", "", "Mspan", 0, 24),
  moment("Moment in span BC", "", "Mspan", 1, 163.56),
  force("Shear at support A", "Vleft", 0, 60.84),
  force("Shear left of support B", "Vright", 0, 148.77),
  force("Shear right of support B", "Vleft", 1, 209.32),
  force("Shear at support C", "Vright", 1, 165.78),
  force("Greatest N in column 1", "N", 0, 340.84),
  force("Greatest N in column 2", "N", 1, 778.09),
  force("Greatest N in column 3", "N", 2, 445.77),
  force("N with the greatest moment of column 3", "NwithM", 2, 445.77),
  moment("Greatest moment of column 3", "", "Mcol", 2, 57.12),
  moment("Trimmed moment right of support B", "; trim=yes", "Mleft", 1, -182.85),
  moment("Trimmed moment at support C", "; trim=yes", "Mright", 1, -50.57),
  moment("Redistributed moment left of support B", "; delta=0.85", "Mright", 0, -141.9),
  moment("Redistributed moment right of support B", "; delta=0.85", "Mleft", 1, -162.72),
  moment("Redistributed moment at support C", "; delta=0.85", "Mright", 1, -48.55),
  moment("Rare moment in span BC", "; combination=rare", "Mspan", 1, 113.86),
  moment("Frequent moment in span BC", "; combination=frequent", "Mspan", 1, 100.43),
  moment("Quasi-permanent moment in span BC", "; combination=qp", "Mspan", 1, 92.37),
  frame("Permanent load with the beam's weight", "", "qMin", 0, 33.75, 1e-9),
  moment("Rare moment right of support B, trimmed", "; combination=rare; trim=yes", "Mleft", 1, -126.02),
  trimmed("left of support B", -166.94, 103.6, -159.17),
  trimmed("right of support B", -191.48, 115.1, -182.85),
  trimmed("at support C", -57.12, 87.4, -50.57),
];
