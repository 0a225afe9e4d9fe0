import { evaluate } from "../../../src/functions/evaluate";
import { FCD, FYD } from "../../support/by-hand";
import { cells, expectNear, refusal, value } from "../../support/formulas";

const COLUMN = "400x700 | bottom 3Ø14; top 3Ø14; sides 1Ø14 | C25/30 | B450C";
const BAR = Math.PI * 49;

test("the angle is the moment's, and the neutral axis turns further, towards the weak axis", () => {
  const [[MRd, Mx, My, axisAngle]] = cells("RC.SEC.MRD", COLUMN, 1300, 30, null, [["MRd", "Mx", "My", "axisAngle"]]);
  expectNear(Mx, MRd * Math.cos(Math.PI / 6));
  expectNear(My, MRd / 2);
  // An elastic section would give atan(tan 30°·Ix/Iy) = 60.5°.
  expect(axisAngle).toBeGreaterThan(50);
  expect(axisAngle).toBeLessThan(70);
});

test("pure tension and the squash load have the utilisation of their forces", () => {
  expectNear(value("RC.SEC.CHECK", COLUMN, -100, 0), 100e3 / (8 * BAR * FYD));
  expectNear(value("RC.SEC.CHECK", COLUMN, 1000, 0), 1000e3 / (280000 * FCD + 8 * BAR * FYD));
});

test("a contour beyond the axial limits is refused, and at one it is a point", () => {
  expect(refusal("RC.SEC.MXMY", COLUMN, 9000)).toMatchObject({ code: "#N/A", argument: "NEd" });
  const rows = cells("RC.SEC.MXMY", COLUMN, value("RC.SEC.MRD", COLUMN, 0, 0, null, "NRdMax"), "points=9");
  expect(rows).toHaveLength(9);
  for (const row of rows) expectNear(Math.hypot(...row), 0, 0, 1e-3);
});

test("where steel lies off the moment's plane, an N near the limit has no MRd and no key point", () => {
  const section = "300x600 | bottom 4Ø20 | C25/30 | B450C";
  expect(refusal("RC.SEC.MRD", section, 3000, 90).reason).toBe("noMomentAlong");
  expect(evaluate("RC.SEC.DOMAIN", section, 90, null, "key").at(-1)[0].reason).toBe("noKeyPoint");
});

describe("method=exponent", () => {
  const exponent = (N, options = "", section = COLUMN) =>
    value("RC.SEC.CHECK", section, N, 10, 10, `method=exponent; ${options}`, "exponent");
  const concrete = (280000 * FCD) / 1e3;

  test("sums the two shares", () => {
    const [MxRd, MyRd] = [0, 90].map((angle) => value("RC.SEC.MRD", COLUMN, 1300, angle));
    const expected = (250 / MxRd) ** 1.5 + (100 / MyRd) ** 1.5;
    expectNear(value("RC.SEC.CHECK", COLUMN, 1300, -250, 100, "method=exponent; exponent=1.5"), expected);
  });

  test("takes each code's table", () => {
    [0.05, 0.4, 0.85, 1.02].forEach((nu, i) => expectNear(exponent(nu * concrete), [1, 1.25, 1.75, 2][i]));
    expectNear(exponent((0.4 * (280000 * (25 / 1.5) + 8 * BAR * FYD)) / 1e3, "code=EC2"), 1.25);
    expect(exponent(2000, "code=NTC2008")).toBe(1);
    expect(exponent(500, "", "circle 400 | circle 6Ø14 | 25 | 450")).toBe(2);
    expect(exponent(1500, "", "T 300x600 flange 900x150 | bottom 4Ø20; top 4Ø12 | 25 | 450")).toBe(1);
  });

  test("does not pass an N that fails alone", () => {
    expectNear(value("RC.SEC.CHECK", COLUMN, 9000, 0, 0, "method=exponent"), 9000e3 / (280000 * FCD + 8 * BAR * FYD));
  });
});

describe("method=allowable", () => {
  const BEAM = [300, 600, 1000, 0, "Rck 30", "FeB44k"];

  test("MRd is the moment at which the first stress reaches its limit", () => {
    const x = ((15 * 1000) / 300) * (Math.sqrt(1 + (2 * 300 * 560) / (15 * 1000)) - 1);
    const force = Math.min(1000 * 255, (9.75 * 300 * x) / 2);
    expectNear(value("RC.MRD", ...BEAM, 0, null, "method=allowable"), (force * (560 - x / 3)) / 1e6, 1e-8);
    expectNear(value("RC.MRD", ...BEAM, 0, null, "method=allowable", "xd"), x / 560);
  });

  test("the domain is cut square at the cap on N, and scale enlarges it", () => {
    const cap = (0.7 * 9.75 * (180000 + 15 * 1000)) / 1e3;
    const rows = cells("RC.DOMAIN", ...BEAM, null, "method=allowable; scale=1.4");
    expectNear(Math.max(...rows.map(([N]) => N)), 1.4 * cap, 1e-8);
    expectNear(Math.min(...rows.map(([N]) => N)), -1.4 * 255, 1e-7);
    const corner = Math.max(...rows.filter(([N]) => N > 1.4 * cap - 1e-4).map(([, M]) => M));
    expectNear(corner, 1.4 * value("RC.MRD", ...BEAM, cap, null, "method=allowable"), 1e-6);
  });

  test("has no fields of failure", () => {
    expect(refusal("RC.DOMAIN", ...BEAM, null, "method=allowable", "key").argument).toBe("method");
  });
});

describe("Ghersi's closed forms", () => {
  const [Nc, Ns, Ms] = [280000 * FCD, 6 * BAR * FYD, 3 * BAR * FYD * 620];
  const [N0, Mc] = [(289 / 594) * Nc, (289 / 2376) * Nc * 700];
  const mrd = (N, method) =>
    1e6 * value("RC.MRD", 400, 700, "3Ø14", "3Ø14", 25, 450, N / 1e3, null, `method=${method}`);

  test("the single curve", () => {
    expectNear(mrd(1300e3, "ghersi"), (Mc + Ms) * (1 - ((N0 - 1300e3) / (N0 + Ns)) ** (1 + N0 / (N0 + Ns))));
  });

  test("the three branches", () => {
    expectNear(mrd(-Ns / 4, "ghersi3"), 0.75 * Ms);
    expectNear(mrd(N0 / 2, "ghersi3"), 0.75 * Mc + Ms);
    const N1 = Nc - N0;
    expectNear(mrd(N0 + (N1 + Ns) / 2, "ghersi3"), (Mc + Ms) * (1 - 0.5 ** (1 + (N1 / (N1 + Ns)) ** 2)));
  });

  test("side bars add their force, and 0.4 of their area to the moment", () => {
    const [[NsMax, MsMax]] = cells("RC.SEC.MRD", COLUMN, 0, 0, "method=ghersi", [["NsMax", "MsMax"]]);
    expectNear(NsMax, (8 * BAR * FYD) / 1e3);
    expectNear(MsMax, (3.4 * BAR * FYD * 620) / 1e6);
  });

  test.each(["ghersi", "ghersi3"])("every point of the %s domain has utilisation 1", (method) => {
    const rows = cells("RC.SEC.DOMAIN", COLUMN, 90, `method=${method}`);
    for (const [N, M] of rows) expectNear(value("RC.SEC.CHECK", COLUMN, N, 0, M, `method=${method}`), 1);
  });

  test("without steel the single curve is the concrete's parabola", () => {
    expectNear(value("RC.CHECK", 400, 700, 0, 0, 25, 450, N0 / 4e3, (0.75 * Mc) / 2e6, null, "method=ghersi"), 0.5);
    expect(value("RC.CHECK", 400, 700, 0, 0, 25, 450, 100, 50, null, "method=ghersi", "ok")).toBe(false);
  });

  test("are refused above C50/60", () => {
    expect(refusal("RC.MRD", 400, 700, 600, 600, 70, 450, 0, null, "method=ghersi").reason).toBe("ghersiSection");
  });

  test("are marked as sizing aids, and refuse what they do not describe", () => {
    expect(cells("RC.SEC.MRD", COLUMN, 0, 0, "method=ghersi", "all").flat().join()).toContain("sizing aid");
    expect(refusal("RC.MRD", 300, 600, 1000, 600, 25, 450, 0, null, "method=ghersi").reason).toBe("ghersiSection");
    expect(refusal("RC.SEC.MRD", "circle 400 | circle 6Ø14 | 25 | 450", 0, 0, "method=ghersi").reason).toBe(
      "ghersiSection",
    );
    expect(refusal("RC.SEC.CHECK", COLUMN, 0, 10, 10, "method=ghersi").reason).toBe("ghersiDirection");
  });
});
