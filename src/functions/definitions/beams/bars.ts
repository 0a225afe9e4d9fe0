import { BEAM_CLAUSES } from "../../../core/codes/clauses/beams";
import { chooseBars } from "../../../core/detailing/bar-choice";
import { barCount } from "../../../core/section/reinforcement";
import { DETAILING_QUANTITIES } from "../../../locale/quantities/beams";
import { reinforcementText, spreadOver } from "../../../notation/bars";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { readSide, REINFORCEMENT } from "../../parameters/common";
import { optional } from "../../parameters/kinds";

const { none, mm2 } = UNITS;

export const BARS = define({
  name: "RC.BARS",
  parameters: { As: REINFORCEMENT, b: optional(readSide, undefined) },
  compute: ({ As, b }, options) => chooseBars((b === undefined ? As : spreadOver(As, b)).area, b, options),
  main: "bars",
  outs: {
    bars: { unit: none, value: reinforcementText, clause: BEAM_CLAUSES.clearGapBetweenBars },
    count: { unit: none, value: ({ groups }) => barCount(groups) },
    area: { unit: mm2, value: ({ area }) => area },
  },
  descriptions: DETAILING_QUANTITIES,
  mostCases: 50_000,
});
