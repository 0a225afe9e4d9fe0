import { ACTION_CLAUSES } from "../../../core/codes/clauses/actions";
import { padSide, rigidHeight } from "../../../core/footings/pad";
import { designWeight } from "../../../core/footings/soil";
import { PAD_QUANTITIES } from "../../../locale/quantities/footings";
import { readSoilPressure } from "../../../notation/soil";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, SIDE } from "../../parameters/common";
import { required } from "../../parameters/kinds";

const { mm, kN } = UNITS;

export const FOOT_SIZE = define({
  name: "RC.FOOT.SIZE",
  parameters: { NEd: AXIAL_FORCE, soil: required((cell) => readSoilPressure(cell)), c: SIDE },
  compute: ({ NEd, soil, c }, options) => {
    const side = padSide(NEd, soil, c, options);
    return { B: side, L: side, H: rigidHeight(side, c) };
  },
  main: "side",
  outs: {
    side: { unit: mm, value: ({ B }) => B },
    hMin: { unit: mm, value: ({ H }) => H },
    weight: {
      unit: kN,
      value: (pad, _, options) => designWeight(pad, options),
      clause: ACTION_CLAUSES.loadFactors,
    },
  },
  descriptions: PAD_QUANTITIES,
});
