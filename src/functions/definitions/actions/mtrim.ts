import { trimmedMoment } from "../../../core/actions/redistribution";
import { REDISTRIBUTION_QUANTITIES } from "../../../locale/quantities/actions";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { BENDING_MOMENT, SHEAR_FORCE, SIDE } from "../../parameters/common";

export const MTRIM = define({
  name: "RC.MTRIM",
  parameters: { M: BENDING_MOMENT, V: SHEAR_FORCE, a: SIDE },
  compute: ({ M, V, a }) => trimmedMoment(M, V, a),
  main: "Mtrim",
  outs: { Mtrim: { unit: UNITS.kNm, value: (M) => M } },
  descriptions: REDISTRIBUTION_QUANTITIES,
});
