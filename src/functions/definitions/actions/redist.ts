import { deltaByRotation, deltaFloor, leastDelta } from "../../../core/actions/redistribution";
import { ACTION_CLAUSES as CLAUSES } from "../../../core/codes/clauses/actions";
import { REDISTRIBUTION_QUANTITIES } from "../../../locale/quantities/actions";
import { PURE_NUMBER } from "../../../notation/dimensions";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { CONCRETE } from "../../parameters/common";
import { bounded, required } from "../../parameters/kinds";

const { none } = UNITS;

export const REDIST = define({
  name: "RC.REDIST",
  parameters: { xd: required(bounded(PURE_NUMBER, 0, 2)), fck: CONCRETE },
  compute: ({ xd, fck }, options) => leastDelta(xd, fck, options),
  main: "delta",
  outs: {
    deltaRotation: {
      unit: none,
      value: (_, { xd, fck }, { code }) => deltaByRotation(xd, fck, code),
      clause: CLAUSES.redistribution,
    },
    deltaMin: { unit: none, value: (_, __, options) => deltaFloor(options), clause: CLAUSES.leastRedistributionFactor },
    delta: {
      unit: none,
      value: (delta) => delta,
      clause: CLAUSES.redistribution,
      formula: "min(max({deltaRotation}; {deltaMin}); 1)",
    },
  },
  descriptions: REDISTRIBUTION_QUANTITIES,
});
