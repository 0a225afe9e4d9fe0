import { momentCurvature } from "../../../src/core/curvature/curve";
import { directionOf } from "../../../src/core/section/direction";
import { FCD, FYD } from "../../support/by-hand";
import { fibreForces } from "../../support/fibres";
import { cells, expectNear, refusal, value } from "../../support/formulas";
import { seeded, seeds } from "../../support/random";
import { randomSection } from "../../support/random-sections";
import { FIBRE_TOLERANCE } from "../../support/section-properties";

const BEAM = "300x600 | bottom 3Ø20 | C25/30 | B450C";
const COLUMN = "400x400 | perimeter 8Ø20 at 50 | C25/30 | B450C";
const out = (section, N, options, symbol, angle = 0) => value("RC.SEC.MCURV", section, N, angle, options, symbol);

test.each([
  [BEAM, 0, 0],
  [BEAM, 500, 180],
  [COLUMN, 2400, 30],
  [COLUMN, -500, 0],
  ["L 300x600 flange 800x150 | bottom 3Ø20; top 4Ø12 | C70/85 | B450C | code=DM96", 400, 0],
])("the curve of %s at %i kN and %i° stops exactly on MRd", (section, N, angle) => {
  const rows = cells("RC.SEC.MCURV", section, N, angle, "points=40");
  expect(rows).toHaveLength(40);
  expect(rows[0][0]).toBe(0);
  expect(rows.at(-1)[1]).toBe(value("RC.SEC.MRD", section, N, angle));
  rows.slice(1).forEach(([curvature, M], i) => {
    expect(curvature).toBeGreaterThan(rows[i][0]);
    expect(M).toBeGreaterThanOrEqual(rows[i][1] - 1e-6);
  });
});

test("a singly reinforced beam with the bilinear law, by hand", () => {
  const As = 300 * Math.PI;
  const n = 210000 / (FCD / 0.00175);
  const x = ((n * As) / 300) * (Math.sqrt(1 + (2 * 300 * 560) / (n * As)) - 1);
  const [first, M1] = [FYD / 210000 / (560 - x), As * FYD * (560 - x / 3)];
  const xU = (As * FYD) / (0.75 * 300 * FCD);
  const curvatureY = (first * As * FYD * (560 - (7 / 18) * xU)) / M1;
  expectNear(out(BEAM, 0, "law=bilinear", "curvatureU"), 3.5 / xU);
  expectNear(out(BEAM, 0, "law=bilinear", "curvatureY"), 1000 * curvatureY, 1e-8);
  expectNear(out(BEAM, 0, "law=bilinear", "ductility"), 0.0035 / xU / curvatureY, 1e-8);
  expect(out(BEAM, 0, "law=bilinear", "failure")).toBe("concrete");
  expect(out(BEAM, 0, "epsUd=10", "failure")).toBe("steel");
});

test.each(seeds(40))("a state on the curve is in equilibrium by fibres (seed %i)", (seed) => {
  const random = seeded(seed);
  const section = randomSection(random, ["parabola", "bilinear"]);
  const force = section.shape.area * section.concrete.sigmaPeak;
  const [N, direction] = [random.between(0, 0.5) * force, directionOf(random.between(0, 360))];
  const { search, end } = momentCurvature(section, N, direction);
  expectNear(search.momentAt(end.x), end.y, 1e-7);
  const M = search.momentAt(random.between(0, 1) * end.x);
  const witness = fibreForces(section, search.response.plane);
  const scale = (force * Math.sqrt(section.shape.area)) / 4;
  expectNear(witness.N, N, 0, FIBRE_TOLERANCE * force);
  expectNear(witness.Mx, M * direction.cos, 0, FIBRE_TOLERANCE * scale);
  expectNear(witness.My, M * direction.sin, 0, FIBRE_TOLERANCE * scale);
});

describe("a confined core", () => {
  const LEG = 25 * Math.PI;
  // To the hoops' centre line: 400 − 2·50 + 20 + 10.
  const CORE = 330;
  const pressure = (legs, gap) =>
    (1 - (4 * (legs - 1) * gap ** 2) / (6 * CORE ** 2)) *
    (1 - 100 / (2 * CORE)) ** 2 *
    ((legs * LEG * 450) / (CORE * 100));

  test("has the lateral pressure of its held bars", () => {
    expectNear(out(COLUMN, 500, "hoops=Ø10/10", "sigma2"), pressure(2, 300));
    expectNear(out(COLUMN, 500, "hoops=Ø10/10 3br", "sigma2"), pressure(3, 150));
    expectNear(out(COLUMN, 500, "hoops=Ø10/10 5br", "sigma2"), pressure(3, 150));
  });

  test("gains strength by either branch of the law", () => {
    expectNear(out(COLUMN, 500, "hoops=Ø10/10", "fckC"), 25 + 5 * pressure(2, 300));
    expectNear(out(COLUMN, 500, "hoops=Ø10/10 3br", "fckC"), 1.125 * 25 + 2.5 * pressure(3, 150));
    expectNear(out(COLUMN, 500, "hoops=Ø10/10", "epsCuC"), 3.5 + (200 * pressure(2, 300)) / 25);
  });

  test("in a circle is confined better by a spiral", () => {
    const circle = "circle 500 | circle 10Ø20 at 50 | C25/30 | B450C";
    const lateral = (2 * LEG * 450) / (430 * 100);
    expectNear(out(circle, 500, "hoops=Ø10/10", "sigma2"), lateral * (1 - 100 / 860) ** 2);
    expectNear(out(circle, 500, "hoops=Ø10/10; spiral=yes", "sigma2"), lateral * (1 - 100 / 860));
  });

  test("ends, with its cover spalled, where plain strips say", () => {
    const sigma2 = pressure(3, 150);
    const gain = 1.125 + (2.5 * sigma2) / 25;
    const epsCu = 0.0035 + (0.2 * sigma2) / 25;
    const law = (strain, peak) => (strain <= 0 ? 0 : 1 - (1 - Math.min(strain / peak, 1)) ** 2);
    const forces = (curvature) => {
      const strainAt = (y) => epsCu + curvature * (y - CORE / 2);
      const parts = [
        [150, 3],
        [0, 2],
        [-150, 3],
      ].map(([y, count]) => [y, count * 100 * Math.PI * Math.max(-FYD, Math.min(FYD, 210000 * strainAt(y)))]);
      for (let y = -199.975; y < 200; y += 0.05) {
        const inCore = Math.abs(y) < CORE / 2 ? CORE : 0;
        const cover = strainAt(y) > 0.0035 ? 0 : (400 - inCore) * law(strainAt(y), 0.002);
        parts.push([y, 0.05 * FCD * (cover + inCore * gain * law(strainAt(y), 0.002 * gain ** 2))]);
      }
      return [0, 1].map((power) => parts.reduce((sum, [y, force]) => sum + force * y ** power, 0));
    };
    const [curvature, M] = cells("RC.SEC.MCURV", COLUMN, 800, 0, "hoops=Ø10/10 3br").at(-1);
    const [N, moment] = forces(curvature / 1000);
    expectNear(N, 800e3, 1e-4);
    expectNear(moment, M * 1e6, 1e-4);
    expect(curvature).toBeGreaterThan(4 * out(COLUMN, 800, null, "curvatureU"));
  });

  test("stops when the moment has fallen by 15%", () => {
    const section = "300x300 | perimeter 4Ø14 at 55 | C25/30 | B450C";
    const moments = cells("RC.SEC.MCURV", section, 600, 0, "hoops=Ø8/10; points=400").map(([, M]) => M);
    expect(out(section, 600, "hoops=Ø8/10", "failure")).toBe("softening");
    expectNear(moments.at(-1), 0.85 * Math.max(...moments), 1e-6);
  });

  test.each([0, 300, 1200, 2600, 3100].flatMap((N) => [0, 30, 45].map((angle) => [N, angle])))(
    "gives a curve at %i kN and %i°",
    (N, angle) => {
      const rows = cells("RC.SEC.MCURV", COLUMN, N, angle, "hoops=Ø8/15; points=30");
      const peak = Math.max(...rows.map(([, M]) => M));
      expect(rows.every(([curvature], i) => i === 0 || curvature > rows[i - 1][0])).toBe(true);
      expect(peak).toBeGreaterThanOrEqual(value("RC.SEC.MRD", COLUMN, N, angle));
      expect(rows.at(-1)[1]).toBeGreaterThanOrEqual(0.85 * peak * (1 - 1e-4));
    },
  );
});

test.each([
  [COLUMN, 0, "law=block", "blockHasNoCurve"],
  [COLUMN, 9000, null, "beyondAxialLimits"],
  [COLUMN, 0, "hoops=500", "hoopsNeedLayout"],
  [BEAM, 0, "hoops=Ø8/10", "noCore"],
  ["400x400 | perimeter 4Ø20 at 15 | 25 | 450", 0, "hoops=Ø8/10", "hoopsStickOut"],
])("%s at %i kN with %s is refused", (section, N, options, reason) => {
  expect(refusal("RC.SEC.MCURV", section, N, 0, options).reason).toBe(reason);
});

test("without N the curve starts at the origin exactly", () => {
  expect(cells("RC.SEC.MCURV", "300x600 | bottom 4Ø20; top 2Ø16 | 25 | 450", 0, 0, "points=5")[0]).toEqual([0, 0]);
});
