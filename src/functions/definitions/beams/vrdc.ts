import { BEAM_CLAUSES } from "../../../core/codes/clauses/beams";
import type { ByCode } from "../../../core/codes/code";
import { shearWithoutStirrups } from "../../../core/shear/without-stirrups";
import { SHEAR_QUANTITIES } from "../../../locale/quantities/beams";
import { spreadOver } from "../../../notation/bars";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, BRITTLE_CONCRETE, REINFORCEMENT, SIDE } from "../../parameters/common";
import { byShearCode, loadedWeb, meanStressFormula, usesStandardMethod, WEB_OUTS } from "./web";

const { none, mm2, MPa, kN } = UNITS;
const clause = byShearCode(BEAM_CLAUSES.shearWithoutStirrups);

const STRENGTH = "max(0.18·{k}·(100·{rho}·{fck})^(1/3)/{gammaC}; {vMin}) + 0.15·{sigmaCp}";
const NTC = `(${STRENGTH})·{b}·{d}`;
const EC2 = `max(${STRENGTH}; 0)·{b}·{d}`;
const DM96 = "0.25·{fctd}·{k}·(1 + 50·{rho})·{b}·{d}·{delta}";

const FORMULAS: ByCode<string> = { NTC2018: NTC, NTC2008: NTC, EC2, DM96 };
/** NTC grants nothing in tension, by rule and not by formula. */
const FORMULAS_IN_TENSION = { EC2, DM96 };

export const VRDC = define({
  name: "RC.VRDC",
  parameters: { b: SIDE, h: SIDE, As: REINFORCEMENT, fck: BRITTLE_CONCRETE, NEd: AXIAL_FORCE, d1: BAR_DEPTH },
  compute: (input, options) => shearWithoutStirrups(loadedWeb(input, options), spreadOver(input.As, input.b).area),
  main: "VRdc",
  outs: {
    ...WEB_OUTS,
    gammaC: { unit: none, value: ({ web }) => web.concrete.gammaC },
    As: { unit: mm2, value: ({ As }) => As },
    rho: { unit: none, value: ({ rho }) => rho, clause, formula: "min({As}/({b}·{d}); 0.02)" },
    k: {
      unit: none,
      value: ({ k }) => k,
      clause,
      formula: (shear) => (usesStandardMethod(shear) ? "max(1.6 − {d}/1000; 1)" : "min(1 + √(200/{d}); 2)"),
    },
    sigmaCp: {
      unit: MPa,
      value: ({ sigmaCp }) => sigmaCp,
      clause,
      formula: (_shear, _input, options) => `min(${meanStressFormula(options)}; 0.2·{fcd})`,
    },
    vMin: { unit: MPa, value: ({ vMin }) => vMin, clause, formula: "0.035·{k}^1.5·√({fck})" },
    VRdc: {
      unit: kN,
      value: ({ VRdc }) => VRdc,
      clause,
      formula: (shear) => byShearCode<string>(shear.web.N < 0 ? FORMULAS_IN_TENSION : FORMULAS)(shear),
    },
  },
  descriptions: SHEAR_QUANTITIES,
});
