import { COLUMN_CLAUSES as CLAUSES } from "../../../core/codes/clauses/columns";
import { RESISTANCE_CLAUSES } from "../../../core/codes/clauses/resistance";
import type { Clause } from "../../../core/codes/code";
import { axialCap } from "../../../core/columns/column";
import { designMoment, firstOrder, type FirstOrder } from "../../../core/columns/design-moment";
import { axialFactor } from "../../../core/columns/nominal-curvature";
import { badInput } from "../../../core/columns/problems";
import { columnUtilisation, utilisationAcross, utilisationInPlane } from "../../../core/columns/utilisation";
import { Problem } from "../../../core/problem";
import { directionOf } from "../../../core/section/direction";
import { passes } from "../../../core/utilisation";
import { COLUMN_QUANTITIES } from "../../../locale/quantities/columns";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BENDING_MOMENT, DIRECTION, readMoment } from "../../parameters/common";
import { optional } from "../../parameters/kinds";
import { checkNotCentimetres, MEMBER_LENGTH } from "../../parameters/member-length";
import { SECTION } from "../../parameters/section";

const { none, mm, axial, kNm, perM } = UNITS;
const { bendingWithAxialForce, leastEccentricity } = RESISTANCE_CLAUSES;

/** The model column solves a moment–curvature curve for each direction that it checks. */
const MOST_MODEL_COLUMNS = 2_000;
export const MOST_COLUMNS = 50_000;

function secondOrderClause({ column }: FirstOrder): Clause | undefined {
  const { slender, code } = column.settings;
  return (slender === "model" ? CLAUSES.modelColumn : CLAUSES.nominalCurvature)[code];
}

const COLLAPSES = ["buckles", "noEquilibrium", "crushes", "noCurveAtN", "noMomentAlong"];

/** A column that finds no equilibrium has no utilisation, but it does fail. */
function stands(first: FirstOrder): boolean {
  try {
    return passes(columnUtilisation(first));
  } catch (error) {
    if (error instanceof Problem && COLLAPSES.includes(error.code)) return false;
    throw error;
  }
}

export const COL_MED = define({
  name: "RC.COL.MED",
  parameters: {
    section: SECTION,
    NEd: AXIAL_FORCE,
    MEd: BENDING_MOMENT,
    l0: MEMBER_LENGTH,
    M01: optional(readMoment, undefined),
    angle: DIRECTION,
  },
  compute({ section, NEd, MEd, l0, M01 = MEd, angle }, settings) {
    if (Math.abs(M01) > Math.abs(MEd)) throw badInput("endMomentsSwapped", "M01");
    const direction = directionOf(MEd < 0 ? angle + 180 : angle);
    checkNotCentimetres("l0", l0, { shape: section.shape, direction });
    const column = { section, N: NEd, l0: l0.length, settings };
    return firstOrder(column, direction, Math.abs(MEd), MEd < 0 ? -M01 : M01);
  },
  main: "MEd",
  outs: {
    nu: { unit: none, value: ({ slender }) => slender.nu },
    phiEf: { unit: none, value: ({ slender }) => slender.phiEf },
    lambda: { unit: none, value: ({ slender }) => slender.lambda, clause: CLAUSES.slendernessLimit },
    lambdaLim: { unit: none, value: ({ lambdaLim }) => lambdaLim, clause: CLAUSES.slendernessLimit },
    ea: { unit: mm, value: ({ ea }) => ea, clause: CLAUSES.columnImperfection },
    eMin: { unit: mm, value: ({ eMin }) => eMin, clause: leastEccentricity },
    M0e: { unit: kNm, value: ({ M0e }, { MEd }) => (MEd < 0 ? -M0e : M0e), clause: CLAUSES.nominalCurvature },
    K2: {
      unit: none,
      value: ({ column, direction }, _input, { slender }) =>
        slender === "model" ? undefined : axialFactor(column, direction),
      clause: CLAUSES.nominalCurvature,
    },
    Kphi: { unit: none, value: (first) => designMoment(first).Kphi, clause: secondOrderClause },
    M0Rd: { unit: kNm, value: (first) => designMoment(first).M0Rd, clause: secondOrderClause },
    curvature: { unit: perM, value: (first) => designMoment(first).curvature, clause: secondOrderClause },
    e2: { unit: mm, value: (first) => designMoment(first).e2, clause: secondOrderClause },
    MEd: {
      unit: kNm,
      value: (first, { MEd }) => (MEd < 0 ? -1 : 1) * designMoment(first).MEd,
      clause: secondOrderClause,
    },
    NMax: { unit: axial, value: ({ column }) => axialCap(column.section), clause: CLAUSES.capOnAxialForce },
    ratioPlane: { unit: none, value: utilisationInPlane, clause: bendingWithAxialForce },
    ratioAcross: { unit: none, value: utilisationAcross, clause: bendingWithAxialForce },
    ratio: { unit: none, value: columnUtilisation },
    ok: { unit: none, value: stands },
  },
  descriptions: COLUMN_QUANTITIES,
  mostCases: ({ slender }) => (slender === "model" ? MOST_MODEL_COLUMNS : MOST_COLUMNS),
});
