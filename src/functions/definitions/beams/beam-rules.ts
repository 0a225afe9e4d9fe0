import { BEAM_CLAUSES } from "../../../core/codes/clauses/beams";
import { type BeamRuleName, beamRules, criticalLength } from "../../../core/detailing/beam-rules";
import { webOf } from "../../../core/shear/web";
import { BEAM_RULE_TEXTS, DETAILING_QUANTITIES } from "../../../locale/quantities/beams";
import { define } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";
import {
  BAR_DEPTH,
  BRITTLE_CONCRETE,
  BRITTLE_STEEL,
  OPTIONAL_STIRRUPS,
  REINFORCEMENT,
  SIDE,
} from "../../parameters/common";
import { rectangleOf } from "../../parameters/rectangle";
import { RULE_LIST_OUTS, ruleLines } from "../rule-list";

const { none, mm, mm2, mm2PerM, MPa, percent, permille } = UNITS;

const RULE_UNITS: Record<BeamRuleName, Unit> = {
  AsMin: mm2,
  AsMax: mm2,
  AsCompressionMax: mm2,
  concreteClass: MPa,
  steelClass: permille,
  steelStrength: MPa,
  width: mm,
  widthOverDepth: none,
  rhoMin: percent,
  rhoMax: percent,
  compressionShare: mm2,
  tensionBars: mm,
  compressionBars: mm,
  AswMin: mm2PerM,
  pitch: mm,
  legGap: mm,
  tiePitch: mm,
  hoopDiameter: mm,
  hoopPitch: mm,
  hoopPitchByBar: mm,
  hoopPitchByHoop: mm,
};

export const BEAM_RULES = define({
  name: "RC.BEAM.RULES",
  parameters: {
    b: SIDE,
    h: SIDE,
    AsTension: { ...REINFORCEMENT, standsFor: ["As"] },
    AsCompression: { ...REINFORCEMENT, standsFor: ["As1"] },
    fck: BRITTLE_CONCRETE,
    fyk: BRITTLE_STEEL,
    stirrups: OPTIONAL_STIRRUPS,
    d1: BAR_DEPTH,
  },
  compute(input, options) {
    const { b, h, fck: concrete, fyk: steel, stirrups } = input;
    const { bottom, top } = rectangleOf({ ...input, As: input.AsTension, As1: input.AsCompression }, options);
    const web = webOf(input, concrete, 0, options);
    const beam = { b, h, d: web.d, concrete, steel, web, tension: bottom, compression: top, stirrups };
    return { beam, rules: beamRules(beam, options) };
  },
  main: "ratio",
  outs: {
    lCr: {
      unit: mm,
      value: ({ beam }, _input, options) => criticalLength(beam, options),
      clause: BEAM_CLAUSES.criticalLengthOfBeam,
    },
    ...RULE_LIST_OUTS,
  },
  descriptions: DETAILING_QUANTITIES,
  extraLines: ruleLines(RULE_UNITS, BEAM_RULE_TEXTS),
  mostCases: 60_000,
});
