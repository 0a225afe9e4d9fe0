import { coverOf } from "../../../core/anchorage/cover";
import { BEAM_CLAUSES } from "../../../core/codes/clauses/beams";
import { DETAILING_QUANTITIES } from "../../../locale/quantities/beams";
import { readExposure } from "../../../notation/exposure";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { CONCRETE } from "../../parameters/common";
import { required } from "../../parameters/kinds";

const { mm } = UNITS;
const clause = BEAM_CLAUSES.cover;

export const COVER = define({
  name: "RC.COVER",
  parameters: { exposure: required(readExposure), concrete: CONCRETE },
  compute: ({ exposure, concrete }, options) => coverOf(exposure, concrete, options),
  main: "cNom",
  outs: {
    cMinDur: { unit: mm, value: ({ cMinDur }) => cMinDur, clause },
    cMin: { unit: mm, value: ({ cMin }) => cMin, clause },
    deltaC: { unit: mm, value: ({ deltaC }) => deltaC, clause },
    cNom: { unit: mm, value: ({ cMin, deltaC }) => cMin + deltaC, clause, formula: "{cMin} + {deltaC}" },
  },
  descriptions: DETAILING_QUANTITIES,
});
