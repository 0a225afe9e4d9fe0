import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CODE_NAMES } from "../../src/core/codes/code";
import { EXAMPLES } from "../examples/all";
import { cells } from "../support/formulas";
import { seeded, seeds } from "../support/random";
import { FIBRE_SECTIONS, FIBRE_TOLERANCE, fibreComparison } from "../support/section-properties";
import { ROOT, shown, table } from "./markdown";
import { RULE_NAMES } from "./rule-names";

function exampleRow({ what, call, cell: [row, column] = [0, 0], published, right, reason = "" }) {
  const ours = cells(...call)[row][column];
  const percent =
    typeof published === "number" && published !== 0 ? (100 * (ours / published - 1)).toFixed(2) : undefined;
  const difference = percent === undefined ? "" : `${percent.replace("-0.00", "0.00")}%`;
  return [
    what,
    `\`${call[0]}\``,
    shown(published, 7),
    shown(ours),
    difference,
    right === undefined ? reason : `Right: ${shown(right)}. ${reason}`,
  ];
}

export function examples() {
  const sources = [...new Set(EXAMPLES.map(({ source }) => source))].sort();
  const header = ["Quantity", "Function", "Published", "Ours", "Difference", "Reason"];
  const tables = sources.map(
    (name) => `### ${name}\n\n${table(header, EXAMPLES.filter(({ source }) => source === name).map(exampleRow))}`,
  );
  return [
    `There are ${EXAMPLES.length} values, in the add-in's units. Their inputs are in \`test/examples\`.`,
    ...tables,
  ].join("\n\n");
}

export function fibres() {
  const comparisons = seeds(FIBRE_SECTIONS).map((seed) => fibreComparison(seeded(seed)));
  const greatest = (key) => Math.max(...comparisons.map((comparison) => comparison[key])).toExponential(0);
  return table(
    [`Over ${FIBRE_SECTIONS} sections`, "Greatest difference", "The test allows"],
    [
      ["Utilisation, from 1", greatest("utilisation"), FIBRE_TOLERANCE.toExponential(0)],
      ["MRd, over the range of N times a quarter of √Ac", greatest("resistance"), FIBRE_TOLERANCE.toExponential(0)],
    ],
  );
}

export function unconfirmed() {
  const folder = join(ROOT, "src/core/codes/clauses");
  const rules = readdirSync(folder).flatMap((file) =>
    Object.values(require(join(folder, file))).flatMap(Object.entries),
  );
  const order = Object.keys(RULE_NAMES);
  const rows = rules
    .filter(([, clauses]) => Object.values(clauses).some((clause) => clause.unconfirmed))
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([rule, clauses]) => {
      if (!RULE_NAMES[rule]) throw new Error(`Name the rule ${rule} in test/docs/rule-names.js`);
      return [RULE_NAMES[rule], ...CODE_NAMES.map((code) => clauses[code]?.unconfirmed ?? "")];
    });
  return table(["Rule", ...CODE_NAMES], rows);
}
