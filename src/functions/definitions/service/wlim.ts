import { SERVICE_CLAUSES as CLAUSES } from "../../../core/codes/clauses/service";
import type { Clause, CodeName } from "../../../core/codes/code";
import type { Exposure } from "../../../core/codes/exposure";
import { SERVICE_RULES } from "../../../core/codes/service";
import { entryFor } from "../../../core/service/settings";
import { CRACK_QUANTITIES } from "../../../locale/quantities/service";
import { readExposure } from "../../../notation/exposure";
import { readServiceCombination } from "../../../notation/options/service-keys";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { required } from "../../parameters/kinds";

export function widthLimitClause(code: CodeName, exposure: Exposure): Clause | undefined {
  return SERVICE_RULES[code].widthLimitClause?.(exposure) || CLAUSES.crackWidthLimit[code];
}

export const WIDTH_LIMIT = define({
  name: "RC.WLIM",
  parameters: { exposure: required(readExposure), combination: required(readServiceCombination) },
  compute: ({ exposure, combination }, { code }) =>
    entryFor(SERVICE_RULES[code].widthLimits(exposure), combination, code, "combination"),
  main: "wLim",
  outs: {
    wLim: {
      unit: UNITS.mm,
      value: (wLim) => wLim,
      clause: (_wLim, { exposure }, { code }) => widthLimitClause(code, exposure),
    },
  },
  descriptions: CRACK_QUANTITIES,
});
