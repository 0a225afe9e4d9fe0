import { cells, expectNear, refusal } from "../../support/formulas";
import { soilGrid } from "../../support/soil-grid";

function punch({ B, L, H, cB, cL, fck = 25, N, MB = 0, ML = 0, As = 0 }, options = "code=EC2") {
  const lines = cells("RC.FOOT.PUNCH", B, L, H, cB, cL, fck, N, MB, ML, As, null, options, "all");
  return { ...Object.fromEntries(lines), clauses: Object.fromEntries(lines.map((line) => [line[0], line[4]])) };
}

const vMin = (d) => 0.035 * (1 + Math.sqrt(200 / d)) ** 1.5 * 5;

/** The worst of perimeters 1 mm apart. */
function scanned(last, ratioAt) {
  const ratios = Array.from({ length: last }, (_, i) => ratioAt(i + 1));
  const ratio = Math.max(...ratios);
  return { ratio, a: ratios.indexOf(ratio) + 1 };
}

describe("by perimeters", () => {
  const PAD = { B: 3000, L: 2600, H: 550, cB: 600, cL: 300, N: 1500 };
  const perimeter = (a) => 1800 + 2 * Math.PI * a;
  const net = (a) => 1500e3 * (1 - (180000 + 1800 * a + Math.PI * a * a) / 7.8e6);

  test.each([
    [0, 0],
    [150, 0],
    [0, -100],
    [150, 100],
  ])("moments %d and %d, against a scan of (6.51)", (MB, ML) => {
    const W = (c1, c2, a) =>
      (c1 * c1) / 2 + c1 * c2 + 4 * c2 * (a / 2) + 16 * (a / 2) ** 2 + 2 * Math.PI * (a / 2) * c1;
    const stress = (a) =>
      (net(a) / perimeter(a) + 1e6 * Math.hypot((0.7 * MB) / W(600, 300, a), (0.45 * ML) / W(300, 600, a))) / 500;
    const expected = scanned(1000, (a) => stress(a) / ((vMin(500) * 1000) / a));
    const { ratio, a, VEd, VRd, beta } = punch({ ...PAD, MB, ML });
    expectNear(ratio, expected.ratio, 1e-6);
    expectNear(a, expected.a, 0, 1);
    expectNear(VEd, net(a) / 1e3);
    expectNear(VRd, (vMin(500) * (1000 / a) * perimeter(a) * 500) / 1e3);
    expectNear(beta * VEd, ratio * VRd);
  });

  test("a thin, wide pad is governed at 2d", () => {
    expect(punch({ ...PAD, H: 250, N: 300 }).a).toBeCloseTo(400, 6);
  });

  test("the steel each way gives ρ", () => {
    const { rho, vRdc } = punch({ ...PAD, As: "Ø20/10" });
    expectNear(rho, Math.PI / 500);
    expectNear(vRdc, 0.12 * (1 + Math.sqrt(0.4)) * Math.cbrt((2500 * Math.PI) / 500));
  });

  test.each([
    ["code=EC2", 0.4 * 0.54 * (25 / 1.5)],
    ["faceFactor=0.5", 0.5 * 0.54 * ((0.85 * 25) / 1.5)],
  ])("the face governs a deep pad, with %s", (options, vRdMax) => {
    const { a, VEd, ratio, clauses } = punch({ B: 1500, L: 1500, H: 950, cB: 250, cL: 250, N: 2000 }, options);
    expect([a, VEd]).toEqual([0, 2000]);
    expectNear(ratio, 2e6 / (1000 * 900) / vRdMax);
    expect(clauses.ratio).toContain("§6.4.5(3)");
  });

  test.each([0, 200])("across a narrow pad the perimeter is two cuts, with a moment of %d", (MB) => {
    const long = { B: 5000, L: 700, H: 550, cB: 400, cL: 400, N: 600, MB };
    const { ratio, a } = punch(long);
    // Each cut is an arc at both edges of the pad and the column's side between them.
    const expected = scanned(1000, (r) => {
      if (r <= 150) return 0;
      const u = 400 + 2 * r * Math.asin(150 / r);
      let load = 0;
      for (let y = 0.5; y < 350; y++) {
        const x = 200 + Math.sqrt(r * r - Math.max(y - 200, 0) ** 2);
        load += 2 * (2500 - x) * (600e3 / 3.5e6 + (12e6 * MB * (2500 + x)) / 2 / (700 * 5000 ** 3));
      }
      return load / (u * 500) / ((vMin(500) * 1000) / r);
    });
    expectNear(ratio, expected.ratio, 1e-5);
    expect(a).toBeGreaterThan(900);
    expectNear(punch({ ...long, B: 700, L: 5000, MB: 0, ML: MB }).ratio, ratio);
  });

  test("with uplift the load is what the soil really gives outside the perimeter", () => {
    const { a, VEd } = punch({ ...PAD, MB: 1100, ML: 500 });
    const own = 25e-6 * 550;
    const { pressure, sum } = soilGrid(3000, 2600, 1500e3 + own * 7.8e6, 1100e6, 500e6, 200);
    const outside = (x, y) => Math.hypot(Math.max(Math.abs(x) - 300, 0), Math.max(Math.abs(y) - 150, 0)) > a;
    expect(a).toBeGreaterThan(0);
    expectNear(
      VEd * 1e3,
      sum((x, y) => (outside(x, y) ? pressure(x, y) - own : 0)),
      2e-3,
    );
  });

  test("the working says whose rule it is", () => {
    expect(punch(PAD, "").clauses.VRd).toBe("NTC 2018 §4.1.2.3.5.4 → EN 1992-1-1 §6.4.4(2)");
    expect(punch(PAD, "code=NTC2008").clauses.VRd).toMatch(/^NTC 2008 .* EN 1992-1-1 .*not confirmed/);
    expect(punch(PAD, "code=DM96").clauses.VRd).toMatch(/^D\.M\. 9\/1\/1996/);
  });

  test("punching stays brittle in an existing building", () => {
    expect(punch(PAD, "FC=1.2; mechanism=ductile").ratio).toBe(punch(PAD, "FC=1.2").ratio);
  });

  test("no load passes", () => {
    expect(punch({ ...PAD, N: 0 })).toMatchObject({ ratio: expect.closeTo(0, 12), ok: true });
  });
});

describe("by the cone of DM96", () => {
  const STRENGTH = (0.5 * 0.7 * 0.27 * 30 ** (2 / 3)) / 1.6;
  const cone = (pad) => punch({ H: 500, cB: 400, cL: 300, fck: "Rck 30", N: 1000, ...pad }, "code=DM96");

  test("a cone within the pad", () => {
    const { a, u, VEd, VRd, ratio } = cone({ B: 2500, L: 2000 });
    expect([a, u]).toEqual([250, 3400]);
    expectNear(VEd, 1000 * (1 - (1.4 * 1.3) / 5));
    expectNear(VRd, 1700 * STRENGTH);
    expectNear(ratio, VEd / VRd);
  });

  test("a moment takes the β of EN 1992-1-1, and says so", () => {
    const { beta, clauses } = cone({ B: 2500, L: 2000, MB: 100 });
    expectNear(beta, 1 + ((0.6 + 0.1 / 3) * 100 * 3.4) / (636 * (0.9 ** 2 / 2 + 0.9 * 0.8)));
    expect(clauses.beta).toBe("EN 1992-1-1 (6.51)");
  });

  test("a cone that reaches two edges loads the other two faces", () => {
    const { u, VEd } = cone({ B: 2800, L: 1000 });
    expect(u).toBe(2000);
    expectNear(VEd, 500);
  });

  test.each([310, 470, 555])("an unloaded pad %d high gives no negative ratio", (H) => {
    expect(cone({ B: 2830, L: 870, H, N: 0 }).ratio).toBeGreaterThanOrEqual(0);
  });

  test("a cone that covers the pad has nothing to punch", () => {
    expect(cone({ B: 1200, L: 1200 })).toMatchObject({ VEd: 0, ratio: 0, ok: true });
  });
});

test.each([
  ["#VALUE!", "cB", [1000, 1800, 500, 1000, 300, 25, 800]],
  ["#VALUE!", "As", [1800, 1800, 500, 300, 300, 25, 800, 0, 0, 1e6]],
  ["#N/A", "NEd", [1800, 1800, 500, 300, 300, 25, -800]],
  ["#N/A", "ML", [1800, 1800, 500, 300, 300, 25, 100, 0, 200]],
])("%s for %s", (code, argument, args) => {
  expect(refusal("RC.FOOT.PUNCH", ...args)).toMatchObject({ code, argument });
});
