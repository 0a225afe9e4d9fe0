import { FCD, FYD } from "../../support/by-hand";
import { cells, expectNear, refusal, value } from "../../support/formulas";

test("Ghersi's check adds a term in M to one in N", () => {
  const N0 = (289 / 594) * 400 * 700 * FCD;
  const reach = N0 + 2 * 462 * FYD;
  const expected = 400e6 / ((N0 * 700) / 4 + 462 * 620 * FYD) + ((N0 - 1300e3) / reach) ** (1 + N0 / reach);
  const check = (options) => ["RC.CHECK", 400, 700, 462, 462, 25, 450, 1300, -400, null, options, "interaction"];
  expectNear(value(...check("method=ghersi")), expected);
  expect(refusal(...check(null)).code).toBe("#N/A");
});

test("etaMin belongs to a wholly compressed section", () => {
  const plain = (beta) => ["RC.MRD", 300, 600, 0, 0, 25, 450, beta * 180 * FCD, null, null, "etaMin"];
  expectNear(value(...plain(1 - (4 / 21) * 0.6 ** 2)), 0.4, 1e-7);
  expect(refusal(...plain(0.5)).code).toBe("#N/A");
});

test("the bars' forces and the concrete's balance N", () => {
  const resistance = (out) => ["RC.SEC.MRD", "400x700 | perimeter 8Ø16 | 25 | 450", 900, 30, null, out];
  const rows = cells(...resistance("bars"));
  expectNear(
    rows.reduce((sum, row) => sum + row[4], value(...resistance("Nc"))),
    900,
  );
  expectNear(Math.max(...rows.map((row) => row[2])), value(...resistance("epsS")));
});
