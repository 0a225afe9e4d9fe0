import { noAnswer } from "../../core/detailing/problems";
import { type Amount, ratioOf, review, type Rule } from "../../core/detailing/rule";
import { passes } from "../../core/utilisation";
import type { Text } from "../../locale/language";
import type { ExtraLine, Quantity } from "../calling/definition";
import { type Unit, UNITS } from "../calling/units";

/** The result of a function that checks detailing rules. */
export interface RuleList<Name extends string = string> {
  readonly rules: readonly Rule<Name>[];
}

/** A failed rule settles it; otherwise one that could not be checked leaves no verdict. */
function allHold({ rules }: RuleList): boolean {
  const { ratio, unchecked } = review(rules);
  if (unchecked && passes(ratio)) throw noAnswer("ruleLacksInput", unchecked.lacks, { rule: unchecked.name });
  return passes(ratio);
}

/** To spread into `outs`, with `ratio` as `main`. `RULE_LIST_QUANTITIES` describes them. */
export const RULE_LIST_OUTS = {
  ratio: { unit: UNITS.none, value: ({ rules }: RuleList) => review(rules).ratio },
  worst: { unit: UNITS.none, value: ({ rules }: RuleList) => review(rules).worst?.name },
  ok: { unit: UNITS.none, value: allHold },
} satisfies Record<string, Quantity<RuleList, unknown>>;

function known(amount: Amount): number | undefined {
  return typeof amount === "number" ? amount : undefined;
}

/** The `extraLines` of a rule list: each rule with its value, limit, verdict and clause. */
export function ruleLines<Name extends string>(
  units: Readonly<Record<Name, Unit>>,
  descriptions: Readonly<Record<Name, Text>>,
): (list: RuleList<Name>) => ExtraLine[] {
  return ({ rules }) =>
    rules.map((rule) => {
      const ratio = known(ratioOf(rule));
      const verdict = ratio === undefined ? "notChecked" : passes(ratio) ? "passed" : "failed";
      return {
        symbol: rule.name,
        value: known(rule.value),
        unit: units[rule.name],
        description: descriptions[rule.name],
        clause: rule.clause,
        check: { limit: known(rule.limit), verdict },
      };
    });
}
