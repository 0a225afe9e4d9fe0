import { CODE_NAMES } from "../../../src/core/codes/code";
import { working } from "../../../src/functions/evaluate";
import { worked } from "../../support/calculator";
import { expectNear, expectOuts, refusal, value, workingRows } from "../../support/formulas";

// The expected values are worked by hand for 300x500, d = 460, z = 414, fck 25, fyd = 391.30, Ø8/20 = 0.50265 mm²/mm.
// NTC: fcd = 14.167. EC2: fcd = 16.667, ν = 0.54. DM96: fcd = 15.625, fctd = 0.7·0.27·30.12^(2/3)/1.6 = 1.14353.
const plain = (As, N, options = null) => ["RC.VRDC", 300, 500, As, 25, N, null, options];
const check = (stirrups, N, options = null) => ["RC.VRD", 300, 500, stirrups, 25, 450, N, null, options];
const design = (V, N, options = null) => ["RC.ASWREQ", 300, 500, 25, 450, V, N, null, options];

const K = 1 + Math.sqrt(200 / 460);
const STRENGTH = 0.12 * K * Math.cbrt(25);
const FCTD_1996 = 1.14353;
const STIRRUPS_AT_45 = 414 * 0.50265 * 0.3913;

describe("RC.VRDC", () => {
  test.each([
    ["by the steel", plain(1380, 0), 138 * STRENGTH],
    ["by vmin", plain(null, 0), 138 * 0.035 * K ** 1.5 * 5],
    ["with ρ capped", plain(6000, 0), 138 * STRENGTH * Math.cbrt(2)],
    ["compressed", plain(1380, 300, "code=NTC2008"), 138 * (STRENGTH + 0.3)],
    ["with σcp capped", plain(1380, 1500), 138 * (STRENGTH + 0.03 * 14.1667)],
    ["stretched, NTC", plain(1380, -150), 0],
    ["stretched, EC2", plain(1380, -150, "code=EC2"), 138 * (STRENGTH - 0.15)],
    ["much stretched, EC2", plain(1380, -1500, "code=EC2"), 0],
    ["by DM96", plain(1380, 0, "code=DM96"), 138 * 0.25 * FCTD_1996 * 1.14 * 1.5],
    ["stretched, DM96", plain(1380, -1, "code=DM96"), 0],
    ["by EC2 on DM96's γc", plain(1380, 0, "code=DM96; shearCode=EC2"), (138 * STRENGTH * 1.5) / 1.6],
    ["of an existing beam", plain(1380, 0, "FC=1.35; mechanism=ductile"), (138 * STRENGTH) / Math.cbrt(1.35)],
  ])("%s", (_, call, VRdc) => expectOuts(call, { VRdc }));

  test("bars by pitch are spread over b, and k stops at 2", () => {
    expectOuts(["RC.VRDC", 500, 200, "Ø12/20", 25, null, null, null], { As: 2.5 * 113.097, k: 2 });
  });
});

describe("RC.VRD", () => {
  test.each([
    [0, 1],
    [-500, 1],
    [212.5, 1.1],
    [850, 1.25],
    [1700, 0.5],
  ])("under N = %d the NTC strut takes αc = %d", (N, alphaC) => {
    expectOuts(check("Ø8/20", N, "cot=1"), { alphaC, VRcd: (414 * 0.3 * alphaC * 0.5 * 14.1667) / 2 });
  });

  test("the EC2 strut has its own ν and no αc", () => {
    expectOuts(check("Ø8/20", 850, "code=EC2; cot=2"), { VRcd: 414 * 0.3 * 0.54 * 16.6667 * 0.4 });
  });

  test("no other angle carries more than the one chosen", () => {
    for (const stirrups of ["Ø8/25", "Ø10/10", "Ø12/5 4br"]) {
      const angles = Array.from({ length: 1501 }, (_, i) => 1 + i / 1000);
      const best = Math.max(...angles.map((cot) => value(...check(stirrups, 0, `alpha=60; cot=${cot}`))));
      const chosen = value(...check(stirrups, 0, "alpha=60"));
      expect(chosen).toBeGreaterThanOrEqual(best);
      expectNear(chosen, best, 1e-3);
    }
  });

  test.each([
    ["code=NTC2018; cot=2", 414],
    ["code=NTC2008; cot=2", 207],
    ["code=EC2; cot=2", 207],
    ["code=DM96", 92],
  ])("the shift with inclined stirrups, %s", (options, shift) => {
    expectOuts(check("Ø8/20", 0, `${options}; alpha=45`), { shift });
  });

  test("DM96 adds the concrete, but the stirrups carry half", () => {
    const Vcd = 0.6 * FCTD_1996 * 138;
    expectOuts(check("Ø8/20", 0, "code=DM96"), { VRd: 2 * STIRRUPS_AT_45, VRcd: 0.3 * 15.625 * 138, shift: 414 });
    expectOuts(check("Ø8/10", 0, "code=DM96"), { VRd: 2 * STIRRUPS_AT_45 + Vcd });
    expectOuts(check("Ø8/10", 0, "code=DM96; alpha=45"), { VRd: 2 * STIRRUPS_AT_45 * Math.SQRT2 + Vcd });
    expectOuts(check("Ø8/10", -10, "code=DM96"), { VRd: 2 * STIRRUPS_AT_45 });
  });

  test.each([
    ["seismic=A", 1],
    ["seismic=A; code=EC2", 1],
    ["seismic=A; zone=span", 2.5],
    ["seismic=B", 2.5],
  ])("with %s cot is %d", (options, cot) => expectOuts(check("Ø8/20", 0, options), { cot, VRd: cot * STIRRUPS_AT_45 }));

  test("the working cites the shear code for the rules and the chosen code for the strengths", () => {
    const rows = workingRows(...check("Ø8/20", 0, "code=DM96; shearCode=NTC2018"));
    expect([rows.VRd[3], rows.fcd[3]]).toEqual([
      "NTC 2018 §4.1.2.3.5.2",
      expect.stringMatching(/^D.M. 9\/1\/1996 §4.0.2/),
    ]);
    expect(workingRows(...check("Ø8/20", 0, "code=DM96")).VRd[3]).toMatch(/not confirmed/);
  });
});

describe("RC.ASWREQ", () => {
  test.each([
    ["code=NTC2018", 450],
    ["code=EC2", (0.08 * 5 * 300e3) / 450],
    ["code=EC2; alpha=45", (0.08 * 5 * 300e3) / 450 / Math.SQRT2],
    ["code=DM96", 369],
    ["code=DM96; shearCode=NTC2008", 450],
  ])("the minimum with %s", (options, AswMin) => expectOuts(design(0, 0, options), { AswReq: AswMin, AswMin }));

  test("the strut steepens once the flattest would crush", () => {
    const VRcdAtTwo = 414 * 0.3 * 0.5 * 14.16667 * 0.4;
    expectOuts(design(-VRcdAtTwo, 0), { cot: 2, AswReq: (VRcdAtTwo * 1e6) / (414 * 391.3 * 2) });
  });

  test("under DM96 the stirrups take what the concrete leaves, and at least half", () => {
    expectOuts(design(300, 0, "code=DM96"), { AswReq: (300 - 0.6 * FCTD_1996 * 138) / (0.414 * 0.3913) });
    expectOuts(design(150, 0, "code=DM96"), { AswReq: 75 / (0.414 * 0.3913) });
  });

  test.each([
    [0, "code=NTC2018", 250],
    [0, "code=NTC2018; cot=1", 200],
    [0, "code=NTC2008", 200],
    [0, "code=EC2; cot=1", 100],
    [-50, "code=EC2", 300],
    [500, "code=EC2", 250],
  ])("the force at a support with N = %d, %s", (N, options, force) => {
    expectOuts(design(200, N, options), { AslSupport: force / 0.3913 });
  });

  test.each([
    [design(50, 0), "Ø8/20"],
    [design(250, 0), "Ø10/25"],
    [design(250, 0, "phiW=8"), "Ø8/15"],
    [design(250, 0, "phiL=14"), "Ø8/15"],
    [design(250, 0, "legs=4"), "Ø8/30 4br"],
    [design(50, 0, "seismic=B"), "Ø8/10"],
    [design(50, 0, "seismic=A"), "Ø8/7.5"],
    [design(50, 0, "seismic=A; phiL=20"), "Ø8/10"],
    [["RC.ASWREQ", 300, 1200, 25, 450, 10, 0, null, "code=EC2"], "Ø8/30"],
    [["RC.ASWREQ", 700, 400, 25, 450, 10, 0, null, "code=EC2"], "Ø8/25 4br"],
    [["RC.ASWREQ", 230, 280, 25, 450, 10, 0, null, "code=EC2"], "Ø8/17.5 4br"],
    [["RC.ASWREQ", 600, 220, 25, 450, 10, 0, null, "seismic=B"], "Ø8/4"],
  ])("%j proposes %s", (call, stirrups) => expectOuts(call, { stirrups }));
});

test.each([
  [check("Ø8/20", 0, "cot=0.8"), "#VALUE!", /^cot.*from 1 to 2.5/],
  [check("Ø8/20", 0, "cot=2; seismic=A"), "#VALUE!", /^cot.*must be 1/],
  [check("Ø8/20", 0, "cot=2; code=DM96"), "#VALUE!", /^cot/],
  [check("Ø8/20", 0, "seismic=B; code=DM96"), "#VALUE!", /^seismic/],
  [check("Ø8/20", 0, "method=allowable"), "#VALUE!", /^method/],
  [check("Ø8/20", 2200), "#N/A", /^NEd.*2125 kN/],
  [check(null, 0), "#VALUE!", /^stirrups/],
  [plain(200000, 0), "#VALUE!", /^As/],
  [design(600, 0), "#N/A", /^VEd.*strut crushes at 439.8\d kN/],
  [design(400, 0, "cot=2.5"), "#N/A", /^VEd.*cot = 2.5/],
  [["RC.ASWREQ", 600, 180, 25, 450, 10, 0, null, "seismic=B", "stirrups"], "#N/A", /hoopPitch governs/],
])("refuses %j", (call, code, message) => {
  expect(refusal(...call)).toMatchObject({ code, message: expect.stringMatching(message) });
});

test.each(CODE_NAMES)("under %s every formula of the working gives its line's value", (code) => {
  const variants = ["", "alpha=50", "sign=tension", "cot=1", "shearCode=EC2", "shearCode=DM96"];
  const calls = variants.flatMap((variant) =>
    [0, 300, 1400, -100].flatMap((N) => {
      const options = `code=${code}; ${variant}`;
      return [plain(1000, N, options), check("Ø8/20", N, options), check("Ø12/10", N, options)];
    }),
  );
  for (const call of calls) {
    const lines = working(...call);
    const withFormula = lines.filter(({ formula }) => formula);
    expect(withFormula.length).toBeGreaterThanOrEqual(3);
    for (const { formula, value, unit } of withFormula) {
      expectNear(worked(formula, lines), value * unit.size, 1e-12, 1e-9);
    }
  }
});

test("where cot θ can only be 1, the refusal says so", () => {
  expect(refusal("RC.VRD", 300, 500, "Ø8/20", 25, 450, 0, null, "code=DM96; cot=2").reason).toBe("strutAngleFixed");
});
