import type { Steel } from "../../../core/materials/steel";
import type { Stirrups } from "../../../core/section/reinforcement";
import { cotRange, strongestTruss, type Truss } from "../../../core/shear/truss";
import { SHEAR_QUANTITIES } from "../../../locale/quantities/beams";
import type { Options } from "../../../notation/options/keys";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, BRITTLE_CONCRETE, BRITTLE_STEEL, SIDE, STIRRUPS } from "../../parameters/common";
import { COT, SHIFT_OF_MOMENTS, TRUSS_DATA, trussClause as clause, VRCD } from "./truss";
import { loadedWeb, usesStandardMethod, type WebInput } from "./web";

const { mm2PerM, kN } = UNITS;

const BY_STIRRUPS = "{z}·{Asw}·{fyd}·({cotAlpha} + {cot})·sin({alpha})";
const BALANCED_COT = "√(max({b}·{alphaC}·{nu}·{fcd}/({Asw}·{fyd}·sin({alpha})) − 1; 0))";

function cotFormula({ range: { least, most } }: Truss): string | undefined {
  return least < most ? `min(max(${BALANCED_COT}; ${least}); ${most})` : undefined;
}

export const VRD = define({
  name: "RC.VRD",
  parameters: {
    b: SIDE,
    h: SIDE,
    stirrups: STIRRUPS,
    fck: BRITTLE_CONCRETE,
    fyk: BRITTLE_STEEL,
    NEd: AXIAL_FORCE,
    d1: BAR_DEPTH,
  },
  compute(input: WebInput & { stirrups: Stirrups; fyk: Steel }, options: Options) {
    const web = loadedWeb(input, options);
    return strongestTruss(web, cotRange(web, options), input.stirrups.areaPerLength, input.fyk.fyd);
  },
  main: "VRd",
  outs: {
    ...TRUSS_DATA,
    Asw: { unit: mm2PerM, value: ({ Asw }) => Asw },
    cot: { ...COT, formula: cotFormula },
    Vwd: {
      unit: kN,
      value: (truss) => (usesStandardMethod(truss) ? truss.Vwd : undefined),
      clause,
      formula: BY_STIRRUPS,
    },
    VRsd: {
      unit: kN,
      value: ({ VRsd }) => VRsd,
      clause,
      formula: (truss) => (usesStandardMethod(truss) ? "min({Vcd} + {Vwd}; 2·{Vwd})" : BY_STIRRUPS),
    },
    VRcd: VRCD,
    VRd: { unit: kN, value: ({ VRsd, VRcd }) => Math.min(VRsd, VRcd), clause, formula: "min({VRsd}; {VRcd})" },
    shift: SHIFT_OF_MOMENTS,
  },
  descriptions: SHEAR_QUANTITIES,
});
