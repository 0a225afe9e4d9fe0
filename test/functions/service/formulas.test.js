import { CODE_NAMES } from "../../../src/core/codes/code";
import { Refusal, working } from "../../../src/functions/evaluate";
import { worked } from "../../support/calculator";
import { expectNear } from "../../support/formulas";
import { sectionText } from "./beam";

const OPTIONS = CODE_NAMES.flatMap((code) =>
  ["exposure=XC3", "sign=tension; sls=qp; alphaE=15; eAdd=20", "cracked=auto; nt=0.6; spacing=300; exposure=XS1"].map(
    (options) => `code=${code}; ${options}`,
  ),
);
// Bending either way, with a thrust, in the kern, central, ties, yielded, and no load.
// prettier-ignore
const LOADS = [[0, 90], [0, -20], [300, 120], [1500, 30], [800, 0], [-150, 0], [-200, 36.4], [-100, 60], [-380, 0], [0, 400], [0, 0]];
const SECTIONS = [
  "300x600 | bottom 4Ø20; top 2Ø16",
  "L 300x600 flange 700x150 | bottom 2Ø20; top 4Ø16",
  "circle 600 | circle 8Ø20",
  "300x600 | bottom 3Ø20",
];

const CALLS = {
  "RC.STRESS": (N, M, options) => [
    [300, 600, "6Ø16", "2Ø12", 25, 450, N, M, null, options],
    [300, 600, 0, 0, 25, 450, N, M, null, options],
  ],
  "RC.MCR": (N, _M, options) => [[300, 600, "6Ø16", "2Ø12", 25, 450, N, null, options]],
  "RC.WK": (N, M, options) => [[300, 600, "6Ø16", "2Ø12", 25, 450, N, M, null, null, options]],
  "RC.SEC.STRESS": (N, M, options) => SECTIONS.map((section) => [sectionText(section), N, M, M / 4, options]),
  "RC.SEC.MCR": (N, M, options) => SECTIONS.map((section) => [sectionText(section), N, M, options]),
  "RC.SEC.WK": (N, M, options) => SECTIONS.map((section) => [sectionText(section), N, M, M / 3, options]),
};

test.each(Object.keys(CALLS))("each formula of %s gives its line's value", (name) => {
  const workings = OPTIONS.flatMap((options) => LOADS.flatMap(([N, M]) => CALLS[name](N, M, options))).map((args) =>
    working(name, ...args),
  );
  const refused = workings.filter((lines) => lines instanceof Refusal);
  expect(refused.filter(({ code }) => code !== "#N/A")).toEqual([]);
  expect(refused.length).toBeLessThan(workings.length / 2);
  for (const lines of workings.filter(Array.isArray)) {
    for (const { formula, value, unit } of lines.filter((line) => line.formula)) {
      const shown = value * unit.size;
      expectNear(worked(formula, lines), shown, 1e-7, 1e-9 * unit.size);
    }
  }
});
