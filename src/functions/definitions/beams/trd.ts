import { BEAM_CLAUSES as CLAUSES } from "../../../core/codes/clauses/beams";
import { noAnswer } from "../../../core/problems";
import { checkSteelFits } from "../../../core/section/reinforcement";
import { hoopLeg, torqueBeside, type Torsion, torsionOf, tubeOf, utilisations } from "../../../core/shear/torsion";
import { passes } from "../../../core/utilisation";
import { SHEAR_QUANTITIES } from "../../../locale/quantities/beams";
import { spreadOver } from "../../../notation/bars";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import {
  BAR_DEPTH,
  BENDING_MOMENT,
  BRITTLE_CONCRETE,
  BRITTLE_STEEL,
  REINFORCEMENT,
  SHEAR_FORCE,
  SIDE,
  STIRRUPS,
} from "../../parameters/common";
import { trussClause } from "./truss";
import { byShearCode, cotClause, FYD, loadedWeb, WEB_OUTS } from "./web";

const { none, mm, mm2, mm2PerM, kN, kNm } = UNITS;
const clause = byShearCode(CLAUSES.torsion);

function ratios(torsion: Torsion): number[] {
  return utilisations(torsion, torsion.T, torsion.V);
}

function worstRatio(torsion: Torsion): number {
  if (torsion.T > 0 && torsion.Asl === 0) throw noAnswer("noSteel", "Asl");
  return Math.max(...ratios(torsion));
}

function withShear(value: (torsion: Torsion) => number): (torsion: Torsion) => number | undefined {
  return (torsion) => (torsion.V > 0 ? value(torsion) : undefined);
}

export const TRD = define({
  name: "RC.TRD",
  parameters: {
    b: SIDE,
    h: SIDE,
    Asl: REINFORCEMENT,
    stirrups: STIRRUPS,
    fck: BRITTLE_CONCRETE,
    fyk: BRITTLE_STEEL,
    TEd: BENDING_MOMENT,
    VEd: SHEAR_FORCE,
    d1: BAR_DEPTH,
  },
  compute(input, options) {
    const { b, h, stirrups, fyk, TEd, VEd } = input;
    const web = loadedWeb(input, options);
    const tube = tubeOf(input, web);
    const Asl = spreadOver(input.Asl, tube.perimeter).area;
    checkSteelFits(Asl, b * h, "Asl");
    return torsionOf({ web, tube, Asl, stirrups, fyd: fyk.fyd, T: Math.abs(TEd), V: Math.abs(VEd) }, options);
  },
  main: "TRd",
  outs: {
    fcd: WEB_OUTS.fcd,
    fyd: FYD,
    t: { unit: mm, value: ({ tube }) => tube.thickness, clause },
    Ak: { unit: mm2, value: ({ tube }) => tube.area, clause },
    uk: { unit: mm, value: ({ tube }) => tube.perimeter, clause },
    AswLeg: { unit: mm2PerM, value: ({ stirrups }) => hoopLeg(stirrups) },
    cot: { unit: none, value: ({ cot }) => cot, clause: cotClause(CLAUSES.torsion) },
    TRcd: { unit: kNm, value: ({ TRcd }) => TRcd, clause },
    TRsd: { unit: kNm, value: ({ TRsd }) => TRsd, clause, formula: "2·{Ak}·{AswLeg}·{fyd}·{cot}" },
    TRld: { unit: kNm, value: ({ TRld }) => TRld, clause },
    TRd: {
      unit: kNm,
      value: (torsion) => torqueBeside(torsion, 0),
      clause,
      formula: "min(min({TRcd}; {TRsd}); {TRld})",
    },
    VRcd: { unit: kN, value: withShear(({ VRcd }) => VRcd), clause: trussClause },
    VRsd: { unit: kN, value: withShear(({ VRsd }) => VRsd), clause: trussClause },
    TRdV: { unit: kNm, value: (torsion) => torqueBeside(torsion, torsion.V), clause },
    ratioStrut: { unit: none, value: (torsion) => ratios(torsion)[0], clause },
    ratioStirrups: { unit: none, value: (torsion) => ratios(torsion)[1], clause },
    ratio: { unit: none, value: worstRatio, clause },
    ok: { unit: none, value: (torsion) => ratios(torsion).every(passes) },
  },
  descriptions: SHEAR_QUANTITIES,
  mostCases: 100_000,
});
