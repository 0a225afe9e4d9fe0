import { BEAM_DETAILING } from "../../../core/codes/beam-detailing";
import { BEAM_CLAUSES as CLAUSES } from "../../../core/codes/clauses/beams";
import { LEAST_SEISMIC_BAR } from "../../../core/detailing/bar-choice";
import type { Steel } from "../../../core/materials/steel";
import { chooseStirrups } from "../../../core/shear/stirrup-choice";
import { cotRange, lightestTruss, supportForce, type Truss } from "../../../core/shear/truss";
import { SHEAR_QUANTITIES } from "../../../locale/quantities/beams";
import type { Options } from "../../../notation/options/keys";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, BRITTLE_CONCRETE, BRITTLE_STEEL, SHEAR_FORCE, SIDE } from "../../parameters/common";
import { COT, SHIFT_OF_MOMENTS, TRUSS_DATA, trussClause as clause, VRCD } from "./truss";
import { byShearCode, loadedWeb, type WebInput } from "./web";

const { none, mm, mm2, mm2PerM } = UNITS;

interface Design extends Truss {
  readonly steel: Steel;
}

function leastStirrups({ web, steel }: Design): number {
  return BEAM_DETAILING[web.code].AswMin(web, steel);
}

function neededStirrups(design: Design): number {
  return Math.max(design.Asw, leastStirrups(design));
}

/** The longitudinal bar that limits the pitch: in a critical zone, the least allowed unless `phiL` says. */
function barAssumed({ phiL, seismic = "none", zone }: Options): number | undefined {
  return phiL ?? (seismic !== "none" && zone !== "span" ? LEAST_SEISMIC_BAR : undefined);
}

/** The pitch is in cm, and never reaches the ambiguous 50. */
function stirrupsText(design: Design, options: Options): string {
  const leastBar = barAssumed(options);
  const context = {
    web: design.web,
    steel: design.steel,
    settings: options,
    leastBar: leastBar ?? { lacks: "phiL" },
    leastCompressedBar: options.hangers ? undefined : leastBar,
  };
  const { phi, pitch, legs } = chooseStirrups(context, neededStirrups(design), options).layout;
  return `Ø${phi}/${pitch / 10}${legs === 2 ? "" : ` ${legs}br`}`;
}

export const ASWREQ = define({
  name: "RC.ASWREQ",
  parameters: {
    b: SIDE,
    h: SIDE,
    fck: BRITTLE_CONCRETE,
    fyk: BRITTLE_STEEL,
    VEd: SHEAR_FORCE,
    NEd: AXIAL_FORCE,
    d1: BAR_DEPTH,
  },
  compute(input: WebInput & { fyk: Steel; VEd: number }, options: Options): Design {
    const web = loadedWeb(input, options);
    return { ...lightestTruss(web, cotRange(web, options), Math.abs(input.VEd), input.fyk.fyd), steel: input.fyk };
  },
  main: "AswReq",
  outs: {
    ...TRUSS_DATA,
    cot: COT,
    VRcd: VRCD,
    AswShear: { unit: mm2PerM, value: ({ Asw }) => Asw, clause },
    AswMin: { unit: mm2PerM, value: leastStirrups, clause: byShearCode(CLAUSES.leastStirrups) },
    AswReq: { unit: mm2PerM, value: neededStirrups, clause, formula: "max({AswShear}; {AswMin})" },
    phiL: { unit: mm, value: (_truss, _input, options) => barAssumed(options) },
    stirrups: {
      unit: none,
      value: (design, _input, options) => stirrupsText(design, options),
      clause: byShearCode(CLAUSES.leastStirrups),
    },
    shift: SHIFT_OF_MOMENTS,
    AslSupport: {
      unit: mm2,
      value: (truss, { VEd, fyk }) => supportForce(truss, Math.abs(VEd)) / fyk.fyd,
      clause: byShearCode(CLAUSES.steelAtEndSupport),
    },
  },
  descriptions: SHEAR_QUANTITIES,
  mostCases: 80_000,
});
