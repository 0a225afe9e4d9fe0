import { barCount, equivalentDiameter } from "../../../core/section/reinforcement";
import { MATERIAL_QUANTITIES } from "../../../locale/quantities/materials";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { REINFORCEMENT } from "../../parameters/common";

export const AREA = define({
  name: "RC.AREA",
  parameters: { bars: REINFORCEMENT },
  compute: ({ bars }) => bars,
  main: "area",
  outs: {
    count: {
      unit: UNITS.none,
      value: ({ area, groups }) => (area > 0 && !groups.length ? undefined : barCount(groups)),
    },
    phiEq: { unit: UNITS.mm, value: ({ groups }) => (groups.length ? equivalentDiameter(groups) : undefined) },
    area: { unit: UNITS.mm2, value: ({ area }) => area },
  },
  descriptions: MATERIAL_QUANTITIES,
});
