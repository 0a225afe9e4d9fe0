import { COLUMN_CLAUSES as CLAUSES } from "../../../core/codes/clauses/columns";
import { RESISTANCE_CLAUSES } from "../../../core/codes/clauses/resistance";
import { confinedCurve } from "../../../core/curvature/confined-curve";
import { type Confinement, confinementOf } from "../../../core/curvature/confinement";
import { curveRows, ductilityOf, momentCurvature, type MomentCurvature } from "../../../core/curvature/curve";
import { directionOf } from "../../../core/section/direction";
import type { Section } from "../../../core/section/section";
import { CURVATURE_QUANTITIES } from "../../../locale/quantities/columns";
import type { Options } from "../../../notation/options/keys";
import { DEFAULT_CURVE_POINTS } from "../../../notation/options/section-keys";
import { define, type Quantity } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";
import { AXIAL_FORCE, DIRECTION } from "../../parameters/common";
import { SECTION } from "../../parameters/section";

const { none, MPa, kNm, perM, permille } = UNITS;

/** A confined curve is followed step by step, which takes some milliseconds. */
const MOST_CONFINED_CASES = 500;
const MOST_CURVATURE_CASES = 20_000;

interface Bent {
  readonly curve: MomentCurvature;
  readonly confinement?: Confinement;
}

type Input = { section: Section; NEd: number; angle: number };

function ofCore(unit: Unit, value: (confinement: Confinement) => number): Quantity<Bent, Input> {
  return { unit, value: ({ confinement }) => confinement && value(confinement), clause: CLAUSES.confinedConcrete };
}

function ofCurve(unit: Unit, value: (curve: MomentCurvature) => number | string | undefined): Quantity<Bent, Input> {
  return { unit, value: ({ curve }) => value(curve), clause: CLAUSES.curvatureDuctility };
}

export const SEC_MCURV = define<Input, Bent, keyof typeof CURVATURE_QUANTITIES>({
  name: "RC.SEC.MCURV",
  parameters: { section: SECTION, NEd: AXIAL_FORCE, angle: DIRECTION },
  compute({ section, NEd, angle }, { hoops, spiral }) {
    if (!hoops) return { curve: momentCurvature(section, NEd, directionOf(angle)) };
    const confinement = confinementOf(section, hoops, spiral);
    return { curve: confinedCurve(section, confinement, NEd, directionOf(angle)), confinement };
  },
  main: "curve",
  outs: {
    curve: {
      columns: [perM, kNm],
      rows: ({ curve }: Bent, _input: Input, { points = DEFAULT_CURVE_POINTS }: Options) => curveRows(curve, points),
    },
    alpha: ofCore(none, ({ core }) => core.alphaN * core.alphaS),
    sigma2: ofCore(MPa, ({ sigma2 }) => sigma2),
    fckC: ofCore(MPa, ({ concrete }) => concrete.fck),
    epsC2C: ofCore(permille, ({ concrete }) => concrete.epsC2),
    epsCuC: ofCore(permille, ({ concrete }) => concrete.epsCu),
    curvature1: ofCurve(perM, (curve) => ductilityOf(curve).first.x),
    M1: ofCurve(kNm, (curve) => ductilityOf(curve).first.y),
    MRd: { ...ofCurve(kNm, ({ MRd }) => MRd), clause: RESISTANCE_CLAUSES.bendingWithAxialForce },
    curvatureY: { ...ofCurve(perM, (curve) => ductilityOf(curve).curvatureY), formula: "{curvature1}·{MRd}/{M1}" },
    curvatureU: ofCurve(perM, ({ end }) => end.x),
    MU: ofCurve(kNm, ({ end }) => end.y),
    failure: ofCurve(none, ({ failure }) => failure),
    ductility: { ...ofCurve(none, (curve) => ductilityOf(curve).ductility), formula: "{curvatureU}/{curvatureY}" },
  },
  descriptions: CURVATURE_QUANTITIES,
  mostCases: ({ hoops }) => (hoops ? MOST_CONFINED_CASES : MOST_CURVATURE_CASES),
});
