import { COLUMN_CLAUSES as CLAUSES } from "../../../core/codes/clauses/columns";
import { COLUMN_DETAILING } from "../../../core/codes/column-detailing";
import { type ColumnRuleName, columnRules, greatestPitch } from "../../../core/columns/rules";
import { noAnswer } from "../../../core/detailing/problems";
import { COLUMN_RULE_QUANTITIES, COLUMN_RULE_TEXTS } from "../../../locale/quantities/columns";
import { define } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";
import { AXIAL_FORCE, OPTIONAL_STIRRUPS } from "../../parameters/common";
import { BRITTLE_SECTION } from "../../parameters/section";
import { RULE_LIST_OUTS, ruleLines, type RuleList } from "../rule-list";

const { none, mm, mm2, MPa, kN, permille } = UNITS;

const RULE_UNITS: Record<ColumnRuleName, Unit> = {
  AsMin: mm2,
  AsMax: mm2,
  barDiameter: mm,
  barGap: mm,
  cornerBars: none,
  NMax: kN,
  tieDiameter: mm,
  tiePitch: mm,
  concreteClass: MPa,
  steelClass: permille,
  steelStrength: MPa,
  side: mm,
  nu: none,
  hoopPitch: mm,
  heldGap: mm,
  omegaWd: none,
  legRatio: none,
  confinement: none,
};

function pitchMax({ rules }: RuleList<ColumnRuleName>): number {
  const pitch = greatestPitch(rules);
  if (typeof pitch !== "number") throw noAnswer("ruleLacksInput", pitch.lacks, { rule: "tiePitch" });
  return pitch;
}

export const COL_RULES = define({
  name: "RC.COL.RULES",
  parameters: { section: BRITTLE_SECTION, NEd: AXIAL_FORCE, stirrups: OPTIONAL_STIRRUPS },
  compute: ({ section, NEd, stirrups }, settings) => ({ rules: columnRules({ section, N: NEd, stirrups, settings }) }),
  main: "ratio",
  outs: {
    pitchMax: { unit: mm, value: pitchMax },
    pitchEnds: {
      unit: mm,
      value({ rules }, _input, { code }) {
        const { pitchAtEnds } = COLUMN_DETAILING[code];
        const ordinary = { rules: rules.filter(({ name }) => name === "tiePitch") };
        return pitchAtEnds && Math.min(pitchAtEnds * pitchMax(ordinary), pitchMax({ rules }));
      },
      clause: CLAUSES.columnBarsAndTies,
    },
    ...RULE_LIST_OUTS,
  },
  descriptions: COLUMN_RULE_QUANTITIES,
  extraLines: ruleLines(RULE_UNITS, COLUMN_RULE_TEXTS),
  mostCases: 20_000,
});
