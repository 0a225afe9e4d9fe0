import { cells, expectNear, refusal, results, value } from "../../support/formulas";
import { crackedByHand, FCTM, sectionText, wholeByHand } from "./beam";

const beam = (N, M, options) => ["RC.STRESS", 300, 600, 1000, 0, 25, 450, N, M, null, options];
const column = (N, M, options, fck = 25) => ["RC.STRESS", 300, 300, 600, 600, fck, 450, N, M, null, options];
const AID = 90000 + 15 * 1200;
const JID = 300 ** 4 / 12 + 15 * 1200 * 110 ** 2;

describe("stresses", () => {
  test.each([15, 7])("simple bending with n = %d", (n) => {
    const found = results("x J sigmaC sigmaS", ...beam(0, 100, `n=${n}`));
    for (const [symbol, expected] of Object.entries(crackedByHand(300, 560, 1000, 100, n)))
      expectNear(found[symbol], expected);
  });

  test("within the kern the whole section works, and the neutral axis lies outside it", () => {
    const found = results("kern sigmaC sigmaS sigmaS1 sigmaMean J x axisAngle", ...column(540, -10, null));
    expect(found).toMatchObject({ kern: true, axisAngle: 180 });
    expectNear(found.sigmaMean, 5);
    expectNear(found.J, JID);
    expectNear(found.sigmaC, 5 + (1e7 * 150) / JID);
    expectNear(found.sigmaS, -15 * (5 - (1e7 * 110) / JID));
    expectNear(found.sigmaS1, 15 * (5 + (1e7 * 110) / JID));
    expectNear(found.x, 150 + (5 * JID) / 1e7);
  });

  test("the kern ends at J/(A·y)", () => {
    const M = (540 * JID) / (AID * 150) / 1000;
    expect(cells(...column(540, [[M, 1.0001 * M]], null), "kern")).toEqual([[true, false]]);
  });

  test("an eccentric tie shares its pull by the lever rule", () => {
    const found = results("sigmaC sigmaS sigmaS1 kern", ...column(-200, 11, null));
    expect(found).toMatchObject({ sigmaC: 0, kern: false });
    expectNear(found.sigmaS, 150e3 / 600);
    expectNear(found.sigmaS1, -50e3 / 600);
  });

  test("a uniform stress has no neutral axis", () => {
    expect(refusal(...column(540, 0, null), "x").code).toBe("#N/A");
  });

  test("plain concrete carries a thrust but no bending", () => {
    expectNear(value("RC.STRESS", 300, 300, 0, 0, 25, 450, 90, 0), 1);
    expect(refusal("RC.STRESS", 300, 300, 0, 0, 25, 450, 0, 10)).toMatchObject({ code: "#N/A", argument: "As" });
  });

  test("the axis angle is that of the compressed side", () => {
    const square = sectionText("400x400 | perimeter 4Ø20");
    const [angles] = cells("RC.SEC.STRESS", square, 0, [[30, 0, -30, 30]], [[30, 30, 0, -30]], null, "axisAngle");
    [45, 90, 180, 315].forEach((expected, i) => expectNear(angles[i], expected));
  });

  test("eAdd adds to the moment, or takes the worse side where there is none", () => {
    expectNear(value(...column(500, -20, "eAdd=20")), value(...column(500, -30, null)));
    expectNear(value(...beam(500, 0, "eAdd=2 cm")), value(...beam(500, 10, null)));
    const upsideDown = ["RC.STRESS", 300, 600, 0, 1000, 25, 450, 500, 0, null, "eAdd=20"];
    expectNear(value(...upsideDown), value(...beam(500, 10, null)));
    const section = sectionText("300x600 | perimeter 4Ø20");
    expectNear(value("RC.SEC.STRESS", section, 500, 0, 0, "eAdd=20"), value("RC.SEC.STRESS", section, 500, 0, 10));
    expectNear(value("RC.SEC.STRESS", section, 500, 30, 40, "eAdd=20"), value("RC.SEC.STRESS", section, 500, 36, 48));
  });
});

describe("limits", () => {
  const { sigmaC, sigmaS } = crackedByHand(300, 560, 1000, 100);

  test.each([
    ["code=NTC2018", 15, 360],
    ["code=NTC2008", 15, 360],
    ["code=EC2", 15, 360],
    ["code=EC2; exposure=XC4+XF1", 15, 360],
    ["code=EC2; exposure=XC3", Infinity, 360],
    ["code=DM96", 15, 315],
    ["code=DM96; exposure=XS3", 12.5, 315],
    ["sls=qp", 11.25, Infinity],
    ["code=EC2; sls=qp; exposure=XC1", 11.25, Infinity],
    ["code=DM96; sls=qp", 11.25, Infinity],
    ["code=DM96; sls=qp; exposure=aggressive", 10, Infinity],
  ])("%s allows %d and %d MPa", (options, concrete, steel) => {
    expectNear(value(...beam(0, 100, options), "ratio"), Math.max(sigmaC / concrete, sigmaS / steel));
    const shown = Object.fromEntries(cells(...beam(0, 100, options), "all"));
    expect([shown.sigmaCLim, shown.sigmaSLim]).toEqual(
      [concrete, steel].map((limit) => (limit < Infinity ? limit : "")),
    );
  });

  test("DM96 also holds the mean stress", () => {
    expectNear(value(...column(1080, 0, "code=DM96"), "ratio"), 10 / (0.7 * 15));
    expectNear(value(...column(1080, 0, null), "ratio"), 10 / 15);
  });

  test("EC2 limits the steel in tension alone", () => {
    expectNear(value(...column(3240, 0, "code=EC2", 70), "ratio"), 30 / 42);
    expectNear(value(...column(3240, 0, null, 70), "ratio"), 450 / 360);
  });

  test("the frequent combination has stresses but no verdict", () => {
    expectNear(value(...beam(0, 100, "sls=frequent")), sigmaC);
    expect(refusal(...beam(0, 100, "sls=frequent"), "ok")).toMatchObject({ code: "#N/A", argument: "sls" });
    expect(Object.fromEntries(cells(...beam(0, 100, "sls=frequent"), "all"))).toMatchObject({
      sigmaCLim: "",
      sigmaSLim: "",
    });
  });

  test("a material past its strength fails though the code sets it no limit", () => {
    expectNear(value(...column(-600, 0, "sls=qp"), "ratio"), 500 / 450);
    expectNear(value(...column(3240, 0, "code=EC2; exposure=XC1"), "ratio"), 30 / 25);
  });
});

describe("cracking moment", () => {
  const { A, y, J } = wholeByHand(300, 600, 560, 1000);
  const mcr = (N, options) => ["RC.MCR", 300, 600, 1000, 0, 25, 450, N, null, options];
  const byHand = (fct, N) => (((fct + (1e3 * N) / A) * J) / (600 - y) - 1e3 * N * (y - 300)) / 1e6;

  test.each([
    ["NTC2018", FCTM / 1.2],
    ["NTC2008", FCTM / 1.2],
    ["EC2", FCTM],
    ["DM96", (0.27 * (25 / 0.83) ** (2 / 3)) / 1.2],
  ])("%s, with and without N", (code, fct) => {
    for (const N of [0, 800, -200]) expectNear(value(...mcr(N, `code=${code}`)), byHand(fct, N));
    expectNear(value(...mcr(800, `code=${code}`), "J"), J);
  });

  test("a tie that cracks at M = 0 is still whole over a range of moments", () => {
    // The top cracks at M = 0 from 352 kN, but a pull through the homogenised centroid takes 417 kN.
    expectNear(value(...mcr(-400, null)), byHand(FCTM / 1.2, -400));
    expect(value("RC.MCR", 300, 600, 0, 1000, 25, 450, -400)).toBeLessThan(0);
    expect(refusal(...mcr(-420, null))).toMatchObject({ code: "#N/A", argument: "NEd" });
  });

  test("plain concrete with a softer stretched side", () => {
    // x²/2 = nt·(h − x)²/2 gives x = h/3 at nt = 0.25. The lever arm is 2h/3.
    const found = results("Mcr x", "RC.MCR", 300, 600, 0, 0, 25, 450, 0, null, "nt=0.25; code=EC2");
    expectNear(found.x, 200);
    expectNear(found.Mcr, (FCTM * 150 * 400 * 400) / 1e6);
  });

  test.each([0, 30, 90, 200])("a rectangle cracks at a corner, at %d°", (angle) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => Math.abs(f((angle * Math.PI) / 180)));
    const [Wx, Wy] = [
      ((300 * 600 ** 2) / 12) * 2 + (15 * 1200 * 260 ** 2) / 300,
      (600 * 300 ** 2) / 6 + (15 * 1200 * 110 ** 2) / 150,
    ];
    const section = sectionText("300x600 | 300 at (-110,-260) (110,-260) (-110,260) (110,260)");
    expectNear(value("RC.SEC.MCR", section, 396, angle, "code=EC2"), (FCTM + 2) / (cos / Wx + sin / Wy) / 1e6);
  });
});
