import { CODE_NAMES } from "../../src/core/codes/code";
import { CATALOGUE } from "../../src/functions/catalogue";
import { working } from "../../src/functions/evaluate";
import { HELP } from "../../src/locale/help";
import { setFormula } from "../../src/report/maths/formula";
import { withIdentity } from "../../src/report/maths/identities";
import { flat } from "../../src/report/text";
import { onACalculator } from "./support";

const hasFormulas = ({ outputs }) => [...outputs.values()].some(({ formula }) => formula);
const NAMES = [...CATALOGUE.values()].filter(hasFormulas).map(({ name }) => name);

const OPTIONS = [
  "exposure=XC3",
  "sign=tension; alpha=60; law=block; cracked=auto; exposure=XS1; sls=qp",
  "method=exponent; eMin=code; seismic=A; FC=1.2; nt=0.6; spacing=300",
  "method=allowable",
];

/** The example of the function's help, and the same under other axial forces and a reversed or smaller moment. */
function variants(name) {
  const { parameterNames } = CATALOGUE.get(name);
  const changes = [
    {},
    { NEd: 400 },
    { NEd: -100 },
    { NEd: 1500, MEd: 20, MxEd: 20, MyEd: 5 },
    { NEd: 0, MEd: -30, MxEd: -30 },
    { NEd: 600, MEd: 0, MxEd: 0, MyEd: 0 },
  ];
  const lists = changes.map((change) => parameterNames.map((one, i) => change[one] ?? HELP[name].example[i] ?? null));
  return [...new Map(lists.map((list) => [JSON.stringify(list), list])).values()];
}

/** The numbers are in N and mm exactly where a result in those units follows them. */
function faultOf(line, lines, language) {
  const set = setFormula(line, lines, language);
  if (!set) return "does not give its value";
  const expected = line.value * (set.inBaseUnits ? line.unit.size : 1);
  const near = (rich) => Math.abs(onACalculator(rich) - expected) <= 1e-3 * Math.abs(expected) + 1e-7 * line.unit.size;
  const printed = [set.numbers, set.inBaseUnits?.slice(0, -1)].filter(Boolean);
  return printed.every(near) ? undefined : `is printed as ${flat(set.numbers)}`;
}

test("the functions that the report quotes have formulas", () => {
  expect(NAMES).toEqual(expect.arrayContaining(["RC.SEC.CHECK", "RC.VRD", "RC.VRDC", "RC.SEC.STRESS", "RC.SEC.WK"]));
});

test.each([...new Set([...NAMES, "RC.CONCRETE", "RC.STEEL"])])(
  "each formula of %s, with the numbers put in, gives its line's value",
  (name) => {
    const faults = new Map();
    let worked = 0;
    for (const code of CODE_NAMES) {
      for (const [i, options] of OPTIONS.entries()) {
        for (const args of variants(name)) {
          const lines = working(name, ...args, `code=${code}; ${options}`);
          if (!Array.isArray(lines)) continue;
          for (const line of lines.map((one) => withIdentity(one, lines)).filter(({ formula }) => formula)) {
            worked++;
            const fault = faultOf(line, lines, i % 2 ? "it" : "en");
            const where = `${line.value} with ${JSON.stringify(args)}; code=${code}; ${options}`;
            if (fault) faults.set(line.formula, `${line.symbol} = ${line.formula} ${fault}: ${where}`);
          }
        }
      }
    }
    expect([...faults.values()]).toEqual([]);
    expect(worked).toBeGreaterThan(0);
  },
);
