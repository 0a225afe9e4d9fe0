import { FYD } from "../../support/by-hand";
import { cells, expectEachNear, expectNear, refusal, value } from "../../support/formulas";
import { soilGrid } from "../../support/soil-grid";

/** 2400 by 1800 under a column 400 by 300, with d = 500. */
const tie = (N, MB, ML, As, options, outs) =>
  cells("RC.FOOT.TIE", 2400, 1800, 550, 400, 300, "B450C", N, MB, ML, As, null, options, [outs])[0];

test("a centred load gives N·(B − c)/(8d) each way", () => {
  expectEachNear(tie(1000, 0, 0, 0, null, ["F", "FL", "AsB", "AsL"]), [500, 375, 500e3 / FYD, 375e3 / FYD]);
});

test("a moment loads one half, and leaves the other direction as it is", () => {
  // That half carries N/2 + 3M/(2B), with a moment of N·B/8 + M/2 about the middle.
  const R = 500 + (3 * 120) / (2 * 2.4);
  expectEachNear(tie(1000, -120, 0, 0, null, ["F", "FL"]), [(300 + 60 - R * 0.1) / 0.5, 375]);
});

test("where only one half touches, it carries all of N at its eccentricity", () => {
  expectEachNear(tie(500, 0, 350, 0, "selfWeight=no", ["FL"]), [(500 * (0.7 - 0.075)) / 0.5]);
});

test("uplift in two directions, against a grid", () => {
  const own = 25e-6 * 550;
  const { pressure, sum } = soilGrid(2400, 1800, 600e3 + own * 2400 * 1800, 300e6, 150e6);
  const force = (along, c) =>
    sum((x, y) => (along(x, y) > 0 ? (pressure(x, y) - own) * (along(x, y) - c / 4) : 0)) / 500e3;
  expectEachNear(tie(600, 300, 150, 0, null, ["F", "FL"]), [force((x) => x, 400), force((_, y) => y, 300)], 1e-3);
});

test("a pitch is spread over the side across the bars", () => {
  const bar = Math.PI * 49;
  const outs = ["FRd", "FRdL", "sigmaS", "ratio", "AsB"];
  const limit = 0.85 * FYD;
  const expected = [
    (9 * bar * limit) / 1e3,
    (12 * bar * limit) / 1e3,
    500e3 / (9 * bar),
    500e3 / (9 * bar * limit),
    500e3 / limit,
  ];
  expectEachNear(tie(1000, 0, 0, "Ø14/20", "stressFactor=0.85", outs), expected);
  expect(tie(1000, 0, 0, "Ø14/20", "stressFactor=0.85", ["ok"])).toEqual([false]);
  expect(tie(1000, 0, 0, "Ø14/20", null, ["ok"])).toEqual([true]);
});

test("method=allowable works the bars at their allowable stress", () => {
  expectEachNear(tie(1000, 0, 0, 0, "method=allowable", ["AsB"]), [500e3 / 255]);
});

test("the check takes the worse direction", () => {
  expectNear(value("RC.FOOT.TIE", 1800, 2400, 550, 300, 400, 450, 1000, 0, 0, 1000, null, null, "sigmaS"), 500);
});

test("the working says whether the pad is rigid", () => {
  const rigid = (H) =>
    cells("RC.FOOT.TIE", 1800, 2400, H, 300, 400, 450, 1000, 0, 0, 0, null, null, [["hMin", "rigid"]]);
  expect([rigid(500), rigid(450)]).toEqual([[[500, true]], [[500, false]]]);
});

test.each([
  ["#VALUE!", "cL", [1800, 1000, 500, 300, 1200, 450, 800]],
  ["#VALUE!", "H", [1800, 1800, 100, 300, 300, 450, 800]],
  ["#N/A", "NEd", [1800, 1800, 500, 300, 300, 450, -10]],
  ["#N/A", "MB", [1800, 1800, 500, 300, 300, 450, 100, 200]],
  ["#N/A", "As", [1800, 1800, 500, 300, 300, 450, 800, 0, 0, 0, 0, null, "ok"]],
])("%s for %s", (code, argument, args) => {
  expect(refusal("RC.FOOT.TIE", ...args)).toMatchObject({ code, argument });
});
