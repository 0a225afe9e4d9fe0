import { type Actions, combine, type Combined } from "../../../core/actions/combination";
import { badInput } from "../../../core/actions/problems";
import { ACTION_CLAUSES as CLAUSES } from "../../../core/codes/clauses/actions";
import { COMBO_QUANTITIES, VARIABLE_FACTOR } from "../../../locale/quantities/actions";
import { type Effect, readCategory, readEffect } from "../../../notation/actions";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { optional } from "../../parameters/kinds";
import { type List, listOf, oneForEach } from "../../parameters/list";

const { none } = UNITS;

const PERMANENT = optional<Effect, Effect>(readEffect, { value: 0 });

function checkUnits(G1: Effect, G2: Effect, Q: List<Effect>): void {
  let first = G1.unit;
  [G2, ...Q].forEach((effect, i) => {
    if (!effect?.unit) return;
    first ??= effect.unit;
    if (effect.unit !== first) throw badInput("loadUnitsDiffer", i ? "Q" : "G2", { first, second: effect.unit });
  });
}

interface Greatest extends Combined {
  readonly actions: Actions;
}

export const COMBO = define({
  name: "RC.COMBO",
  parameters: { G1: PERMANENT, G2: PERMANENT, Q: listOf(readEffect), category: listOf(readCategory) },
  compute: ({ G1, G2, Q, category }, options): Greatest => {
    checkUnits(G1, G2, Q);
    const categories = oneForEach(category, "category", Q.length);
    const variable = Q.map((q, i) => ({ value: q?.value ?? 0, category: categories[i] ?? options.category ?? "A" }));
    const actions = { G1: G1.value, G2: G2.value, Q: variable };
    return { actions, ...combine(actions, 1, options) };
  },
  main: "max",
  outs: {
    gammaG1: { unit: none, value: (greatest) => greatest.gammaG1, clause: CLAUSES.loadFactors },
    gammaG2: { unit: none, value: (greatest) => greatest.gammaG2, clause: CLAUSES.loadFactors },
    leading: { unit: none, value: ({ leading }) => leading + 1 },
    leadingCategory: { unit: none, value: ({ actions, leading }) => actions.Q[leading]?.category },
    max: { unit: none, value: ({ value }) => value, clause: CLAUSES.loadCombination },
    min: {
      unit: none,
      value: ({ actions }, _, options) => combine(actions, -1, options).value,
      clause: CLAUSES.loadCombination,
    },
  },
  extraLines: ({ actions, factors }, _, { code }) =>
    actions.Q.flatMap(({ value, category }, i) => {
      const line = { unit: none, description: VARIABLE_FACTOR, clause: CLAUSES.combinationFactors[code] };
      return value === 0 ? [] : [{ ...line, symbol: `γψ Q${i + 1} (${category})`, value: factors[i] }];
    }),
  descriptions: COMBO_QUANTITIES,
  mostCases: 100_000,
});
