import fc from "fast-check";
import { workingOf } from "../../../../src/functions/calling/working";
import { Cases } from "../../../../src/functions/calling/cases";
import { CATALOGUE } from "../../../../src/functions/catalogue";
import { cells, expectNear } from "../../../support/formulas";

export const CODES = ["NTC2018", "NTC2008", "EC2", "DM96"];

export function between(least, most) {
  return fc.integer({ min: 0, max: 1e4, noBias: true }).map((step) => least + ((most - least) * step) / 1e4);
}

/** Seeded. `RUNS_FACTOR=100` makes a long run of the same properties. */
export function holds(numRuns, fields, check) {
  const settings = { seed: 1996, numRuns: numRuns * Number(process.env.RUNS_FACTOR ?? 1), unbiased: true };
  fc.assert(fc.property(fc.record(fields), check), { ...settings, endOnFailure: true });
}

/** The named results of a call, whose arguments run up to `options`, are those worked by hand. */
export function expectOuts(call, expected, relative = 1e-4) {
  const [row] = cells(...call, [Object.keys(expected)]);
  Object.values(expected).forEach((amount, i) =>
    typeof amount === "number" ? expectNear(row[i], amount, relative, 1e-9) : expect(row[i]).toBe(amount),
  );
}

/** The rows of `out=all`, by symbol. */
export function workingRows(...call) {
  return Object.fromEntries(cells(...call, "all").map(([symbol, ...rest]) => [symbol, rest]));
}

export function workingLines(name, ...args) {
  const cases = new Cases(CATALOGUE.get(name), args);
  cases.prepare();
  return workingOf(cases);
}
