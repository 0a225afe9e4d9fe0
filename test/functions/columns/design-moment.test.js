import { FYD } from "../../support/by-hand";
import { cells, expectNear, refusal, value } from "../../support/formulas";

const COLUMN = "300x300 | bottom 3Ø16; top 3Ø16 | C25/30 | B450C";
const AS = 6 * 64 * Math.PI;
const med = (N, M, l0, options, out, M01, section = COLUMN) =>
  value("RC.COL.MED", section, N, M, l0, M01, null, options, out);

/** EN 1992-1-1 §5.8.8, in mm. */
function e2ByHand({ fcd, Es, N, l0, phiEf = 2 }) {
  const [nu, omega] = [(N * 1e3) / (90000 * fcd), (AS * FYD) / (90000 * fcd)];
  const Kr = Math.min((1 + omega - nu) / (1 + omega - 0.4), 1);
  const Kphi = Math.max(1 + (0.35 + 25 / 200 - (l0 * Math.sqrt(12)) / 300 / 150) * phiEf, 1);
  return (((Kr * Kphi * FYD) / Es / (0.45 * 260)) * l0 ** 2) / 10;
}

const NTC = { fcd: (0.85 * 25) / 1.5, Es: 210000 };
const EC2 = { fcd: 25 / 1.5, Es: 200000 };

describe("nominal curvature", () => {
  test("under NTC 2018 adds l0/300 and the second order, with the sign of the moment", () => {
    const expected = 30 + (800 * (4500 / 300 + e2ByHand({ ...NTC, N: 800, l0: 4500 }))) / 1000;
    expectNear(med(800, 30, 4500), expected);
    expectNear(med(800, -30, 4500), -expected);
    expectNear(med(800, 30, 4500, "length=6000", "ea"), 20);
  });

  test("under EC2 takes the equivalent moment, and the inclination by the length", () => {
    const ea = ((2 / Math.sqrt(6.25)) * 6250) / 400;
    const e2 = e2ByHand({ ...EC2, N: 800, l0: 6250, phiEf: 1 });
    expectNear(med(800, 40, 6250, "code=EC2; phiEf=1", null, 10), 0.6 * 40 + 0.4 * 10 + 0.8 * (ea + e2));
    expectNear(med(800, -40, 6250, "code=EC2; phiEf=1", null, "0 kNm"), -(0.6 * 40 + 0.8 * (ea + e2)));
  });

  test("in double curvature the greater end can govern", () => {
    expectNear(med(500, 80, 4000, null, null, -60), 80 + (500 * 4000) / 300 / 1000);
  });

  test("in double curvature a slender column adds half its second order to the other end", () => {
    const e2 = e2ByHand({ ...NTC, N: 500, l0: 4500 });
    expectNear(med(500, 80, 4500, null, null, -80), 80 + 0.5 * (15 + e2 / 2));
  });

  test("a column longer in buckling than in fact sways, and its other end gives no relief", () => {
    const e2 = e2ByHand({ ...EC2, N: 400, l0: 6000 });
    expectNear(med(400, 40, 6000, "code=EC2; length=3000", null, "0 kNm"), 40 + 0.4 * (6000 / 400 + e2));
  });

  test("under DM96 the added eccentricity of a long column is l0/300", () => {
    expectNear(med(200, 10, 7500, "code=DM96", "ea"), 25);
  });

  test("a stocky column has no second order, and at least the least eccentricity", () => {
    expect(med(800, 0, 1500, null, "e2")).toBe(0);
    expectNear(med(800, 0, 1500), 16);
    expectNear(med(800, 0, 1500, "eMin=50"), 40);
    expectNear(med(800, 30, 1000, "code=DM96"), 46);
  });

  test("a tie keeps its moment", () => {
    expect(med(-200, 30, 9000)).toBe(30);
  });
});

test("each code has its own slenderness limit", () => {
  const nu = 800e3 / (90000 * NTC.fcd);
  expectNear(med(800, 40, 4000, null, "lambdaLim", 20), 25 / Math.sqrt(nu));
  expectNear(med(800, 40, 4000, "code=NTC2008", "lambdaLim", 20), (15.4 * 1.2) / Math.sqrt(nu));
  const B = Math.sqrt(1 + (2 * AS * FYD) / (90000 * EC2.fcd));
  expectNear(
    med(800, 40, 4000, "code=EC2", "lambdaLim", -20),
    (20 * B * 2.2) / 1.4 / Math.sqrt(800e3 / (90000 * EC2.fcd)),
  );
  expectNear(med(800, 40, 4000, "code=DM96", "lambdaLim"), (60 * (1 + (15 * AS) / 90000)) / Math.sqrt(800e3 / 90000));
});

describe("the utilisation", () => {
  test("covers the weak axis of a column that is bent about its strong one", () => {
    const blade = "200x800 | perimeter 8Ø16 | C25/30 | B450C";
    const across = value("RC.COL.MED", blade, 1800, 0, 4500, null, 90);
    const [[inPlane, ratio]] = cells("RC.COL.MED", blade, 1800, 20, 4500, null, 0, null, [["ratioPlane", "ratio"]]);
    expectNear(ratio, value("RC.SEC.CHECK", blade, 1800, 0, across));
    expect(ratio).toBeGreaterThan(inPlane);
  });

  test("covers the other end, where double curvature stretches the lighter steel", () => {
    const lopsided = "300x500 | bottom 5Ø20; top 2Ø12 | C25/30 | B450C";
    const otherEnd = value("RC.SEC.CHECK", lopsided, 150, -(120 + (0.15 * 3000) / 300));
    expect(otherEnd).toBeGreaterThan(1);
    expectNear(med(150, 150, 3000, null, "ratio", -120, lopsided), otherEnd);
    expect(med(150, 150, 3000, null, "ok", 120, lopsided)).toBe(true);
  });

  test("holds DM96's cap on N", () => {
    const heavy = "1200x1200 | perimeter 12Ø20 | Rck 25 | FeB44k | code=DM96";
    const cap = (1.44e6 * 0.85 * (20.75 / 2) + 1200 * Math.PI * (430 / 1.15)) / 1e3;
    expectNear(med(1.02 * cap, 0, 3000, null, "ratio", null, heavy), 1.02);
    expect(value("RC.SEC.CHECK", heavy, 1.02 * cap, 0, 0, "eMin=code", "ok")).toBe(true);
  });
});

describe("the model column", () => {
  test("buckles at Euler's load while it is elastic", () => {
    // The bilinear law is straight up to 1.75‰; at this length the column stays wholly compressed and far below it.
    const EI = ((NTC.fcd / 0.00175) * 300 ** 4) / 12 + 210000 * AS * 110 ** 2;
    const euler = ((Math.PI / 20000) ** 2 * EI) / 1e3;
    const options = "slender=model; law=bilinear; phiEf=0; length=100 mm";
    const e0 = 100 / 300;
    for (const share of [0.3, 0.9, 0.99]) {
      expectNear(med(share * euler, 0, 20000, options, "e2"), (e0 * share) / (1 - share), 1e-6);
    }
    expect(refusal("RC.COL.MED", COLUMN, 1.001 * euler, 0, 20000, null, null, options).reason).toBe("noEquilibrium");
  });

  test("is in equilibrium on the moment–curvature curve", () => {
    const [[M, curvature]] = cells("RC.COL.MED", COLUMN, 600, 25, 5000, null, 0, "slender=model; phiEf=0", [
      ["MEd", "curvature"],
    ]);
    const rows = cells("RC.SEC.MCURV", COLUMN, 600, 0, "points=2001");
    const i = rows.findIndex(([k]) => k > curvature);
    const [[k0, M0], [k1, M1]] = [rows[i - 1], rows[i]];
    expectNear(M, M0 + ((M1 - M0) * (curvature - k0)) / (k1 - k0), 1e-5);
    expectNear(M, 25 + 600 * (5 / 300 + (curvature * 25) / Math.PI ** 2));
  });

  test("with creep is a column whose concrete is that much softer", () => {
    const EI = ((NTC.fcd / 0.00175 / 3) * 300 ** 4) / 12 + 210000 * AS * 110 ** 2;
    const half = ((Math.PI / 20000) ** 2 * EI) / 2e3;
    expectNear(med(half, 0, 20000, "slender=model; law=bilinear; length=300 mm", "e2"), 1, 1e-6);
  });
});

test.each([
  [900, 30, 9000, "slender=model", "noEquilibrium"],
  [900, 0, 20000, null, "buckles"],
  [2000, 0, 4000, null, "crushes"],
])("%i kN and %i kNm on %i mm is #N/A, and not ok", (N, M, l0, options, reason) => {
  expect(refusal("RC.COL.MED", COLUMN, N, M, l0, null, null, options)).toMatchObject({
    code: "#N/A",
    argument: "NEd",
    reason,
  });
  expect(med(N, M, l0, options, "ok")).toBe(false);
  expectNear(med(N, M, l0, options, "lambda"), (l0 * Math.sqrt(12)) / 300);
});

test.each([
  ["RC.COL.MED", COLUMN, 500, 10, 4000, null, null],
  ["RC.COL.RULES", COLUMN, 500, "Ø8/15"],
  ["RC.COL.SIZE", 500, 25, 450],
])("%s refuses the service loads of method=allowable", (...call) => {
  expect(refusal(...call, "method=allowable")).toMatchObject({ code: "#VALUE!", argument: "method" });
});

test("end moments in the wrong order, and a length in metres, are refused", () => {
  expect(refusal("RC.COL.MED", COLUMN, 500, 10, 4000, -20).argument).toBe("M01");
  expect(refusal("RC.COL.MED", COLUMN, 500, 10, 4).argument).toBe("l0");
});
