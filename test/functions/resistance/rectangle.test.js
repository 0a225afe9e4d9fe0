import { greatestMoment } from "../../../src/core/resistance/capacity";
import { rectangleMoment } from "../../../src/core/resistance/rectangle-moment";
import { rectangleSurface } from "../../../src/core/resistance/ultimate";
import { ABOUT_X } from "../../../src/core/section/direction";
import { FCD, FYD } from "../../support/by-hand";
import { cells, expectNear, refusal, value } from "../../support/formulas";
import { seeded, seeds } from "../../support/random";
import { randomMaterials } from "../../support/random-sections";

const BEAM = [300, 600, 1000, 600, 25, 450];
const singly = (options, out, fck = 25) => value("RC.MRD", 300, 600, 1000, 0, fck, 450, 0, null, options, out);
const check = (N, M, options, out) => value("RC.CHECK", ...BEAM, N, M, null, options, out);

describe("a singly reinforced beam, by hand", () => {
  // The concrete gives fill·b·x·fc at depth·x below the top.
  test.each([
    ["law=parabola", FCD, FYD, 17 / 21, 99 / 238],
    ["law=bilinear", FCD, FYD, 0.75, 7 / 18],
    ["law=block", FCD, FYD, 0.8, 0.4],
    ["code=EC2", 25 / 1.5, FYD, 17 / 21, 99 / 238],
    ["code=DM96; epsUd=67.5", (0.85 * 25) / 1.6, FYD, 17 / 21, 99 / 238],
    ["FC=1.2", FCD / 1.2, FYD / 1.2, 17 / 21, 99 / 238],
    ["FC=1.2; mechanism=ductile", 25 / 1.2, 450 / 1.2, 17 / 21, 99 / 238],
  ])("with %s", (options, fc, fy, fill, depth) => {
    const x = (1000 * fy) / (fill * 300 * fc);
    expectNear(singly(options, "x"), x);
    expectNear(singly(options), (1000 * fy * (560 - depth * x)) / 1e6);
  });

  test("in C70/85 the block is 0.75·x deep at 0.9·fcd", () => {
    const depth = (1000 * FYD) / (300 * 0.9 * ((0.85 * 70) / 1.5));
    expectNear(singly("law=block", "x", 70), depth / 0.75);
    expectNear(singly("law=block", "MRd", 70), (1000 * FYD * (560 - depth / 2)) / 1e6);
  });

  test("hardening follows the line from yield to 1.15·fyd at 75‰", () => {
    const [epsS, sigmaS, x] = ["epsS", "sigmaS", "x"].map((out) => singly("hardening=yes", out));
    const epsYd = FYD / 210;
    expectNear(sigmaS, FYD * (1 + (0.15 * (epsS - epsYd)) / (75 - epsYd)));
    expectNear(1000 * sigmaS, (17 / 21) * 300 * x * FCD);
  });
});

test.each([
  [-620, 1],
  [-350, 2],
  [500, 3],
  [1800, 4],
  [2250, 5],
  [2800, 6],
])("at N = %i kN the field is %i, and the forces add up to N", (N, field) => {
  const [[found, Nc, Ns, Ns1]] = cells("RC.MRD", ...BEAM, N, null, "epsUd=10", [["field", "Nc", "Ns", "Ns1"]]);
  expect(found).toBe(field);
  expectNear(Nc + Ns + Ns1, N);
});

test("a wholly compressed section pivots about 2‰ at 3h/7", () => {
  const [[x, epsC]] = cells("RC.MRD", ...BEAM, 2800, null, null, [["x", "epsC"]]);
  expectNear((epsC * (x - (3 * 600) / 7)) / x, 2);
});

describe("faults that users report of other programs", () => {
  test("the domain of unequal steel has both halves, and they differ", () => {
    const moments = cells("RC.DOMAIN", ...BEAM).map(([, M]) => M);
    // At the balanced point, x = 560·3.5/(3.5 + 1.863), both layers yield: the steel adds 1600·fyd·260 either way.
    expect(Math.max(...moments)).toBeGreaterThan(340);
    expect(Math.min(...moments)).toBeLessThan(-340);
    expectNear(value("RC.MRD", ...BEAM, 0, null, null, "MRdMin"), -value("RC.MRD", 300, 600, 600, 1000, 25, 450));
    expect(value("RC.MRD", ...BEAM) + value("RC.MRD", ...BEAM, 0, null, null, "MRdMin")).toBeGreaterThan(70);
  });

  test("there is no moment beyond the axial limits, and one exactly at them", () => {
    const [tension, squash] = [(-1600 * FYD) / 1e3, (180000 * FCD + 1600 * FYD) / 1e3];
    expect(refusal("RC.MRD", ...BEAM, squash + 0.001)).toMatchObject({ code: "#N/A", argument: "NEd" });
    expect(refusal("RC.MRD", ...BEAM, tension - 0.001)).toMatchObject({ code: "#N/A", argument: "NEd" });
    expectNear(value("RC.MRD", ...BEAM, squash), (-400 * FYD * 260) / 1e6, 1e-6);
    expectNear(value("RC.MRD", ...BEAM, tension), (400 * FYD * 260) / 1e6, 1e-6);
    expectNear(value("RC.MRD", ...BEAM, 4000, null, null, "NRdMax"), squash);
  });

  test("M = 0 is not taken as safe near either end of the domain", () => {
    for (const N of [3100, -600]) {
      expect(check(N, 0, null, "ok")).toBe(false);
      expect(refusal("RC.CHECK", ...BEAM, N, 1, null, null, "ratioN").reason).toBe("zeroMomentOutside");
    }
  });

  test("no result depends on an earlier call or row", () => {
    const section = "L 300x600 flange 800x150 | bottom 3Ø20; top 4Ø12 | C25/30 | B450C";
    const random = seeded(1);
    const loads = seeds(40).map(() => [
      random.between(-300, 3000),
      random.between(-300, 300),
      random.between(-200, 200),
    ]);
    const run = (rows) =>
      cells("RC.SEC.CHECK", section, ...[0, 1, 2].map((i) => rows.map((row) => [row[i]])), null, [["ratio", "x"]]);
    const first = run(loads);
    cells("RC.SEC.MCURV", section, 300, 40);
    expect(run([...loads].reverse()).reverse()).toEqual(first);
    expect(loads.map((load) => run([load])[0])).toEqual(first);
  });
});

test("steel still elastic at εc2 carries more than the squash load when it lies above the pivot", () => {
  const args = [300, 600, 0, 4000, 25, 500];
  const squash = (180000 * (25 / 1.5) + 4000 * 400) / 1e3;
  const NRdMax = value("RC.MRD", ...args, 0, null, "code=EC2", "NRdMax");
  // Tilting until the top steel yields gains 4000·(434.8 − 400) N, and the concrete loses (4/21)·(1 − η)² of its force.
  const tilt = (500 / 1.15 / 200 - 2) / ((3 * 600) / 7 - 40);
  const loss = (4 / 21) * ((tilt * ((4 * 600) / 7)) / 2) ** 2;
  expectNear(NRdMax, (180000 * (25 / 1.5) * (1 - loss) + (4000 * 500) / 1.15) / 1e3, 1e-8);
  const [[greatest, least]] = cells("RC.MRD", ...args, squash + 50, null, "code=EC2", [["MRd", "MRdMin"]]);
  expect(greatest).toBeGreaterThan(least);
  for (const M of [greatest, least]) expectNear(value("RC.CHECK", ...args, squash + 50, M, null, "code=EC2"), 1, 1e-8);
});

describe("the domain", () => {
  test.each([4, 7, 50, 101, 1001])("has exactly %i rows, closed", (points) => {
    const rows = cells("RC.DOMAIN", ...BEAM, null, `points=${points}`);
    expect(rows).toHaveLength(points);
    expect(rows.at(-1)).toEqual(rows[0]);
    expect(new Set(rows.map(String)).size).toBe(points - 1);
  });

  test("has a row at each key point that is a corner", () => {
    const rows = cells("RC.DOMAIN", ...BEAM, null, "epsUd=10");
    const key = cells("RC.DOMAIN", ...BEAM, null, "epsUd=10", "key");
    for (const [N, M] of [0, 1, 2, 3, 5, 6].map((i) => key[i])) {
      expect(rows.some((row) => Math.hypot(row[0] - N, row[1] - M) < 1e-6)).toBe(true);
    }
  });
});

describe("without steel", () => {
  const PLAIN = [300, 600, 0, 0, 25, 450];

  test("the concrete carries a load within the section, and no other", () => {
    const x = 500e3 / ((17 / 21) * 300 * FCD);
    const MRd = (500 * (300 - (99 / 238) * x)) / 1e3;
    expectNear(value("RC.MRD", ...PLAIN, 500), MRd);
    expectNear(value("RC.CHECK", ...PLAIN, 250, MRd / 2), 0.5);
    expect(value("RC.MRD", ...PLAIN, 0)).toBe(0);
    expect(refusal("RC.CHECK", ...PLAIN, 100, 31)).toMatchObject({ code: "#N/A", argument: "As" });
    expect(value("RC.CHECK", ...PLAIN, 0, 10, null, null, "ok")).toBe(false);
  });

  test.each(["uls", "allowable"])("the domain by method=%s starts at the origin", (method) => {
    const rows = cells("RC.DOMAIN", ...PLAIN, null, `method=${method}`);
    expect(rows).toHaveLength(101);
    expectNear(Math.hypot(...rows[0]), 0, 0, 1e-6);
  });
});

describe("a least eccentricity", () => {
  test("raises a small moment, in its worse sense, and leaves a large one and a tie alone", () => {
    expect(check(2000, -5, "eMin=30")).toBe(Math.max(check(2000, 60), check(2000, -60)));
    expect(check(2000, 100, "eMin=3 cm")).toBe(check(2000, 100));
    expect(check(-200, 0, "eMin=30")).toBe(check(-200, 0));
  });

  test.each([
    ["NTC2018", 20],
    ["NTC2008", 45],
    ["EC2", 30],
  ])("under %s is %i mm on a depth of 900", (code, e) => {
    expectNear(
      Math.abs(value("RC.CHECK", 300, 900, 900, 900, 25, 450, 1000, 0, null, `code=${code}; eMin=code`, "MEd")),
      e,
    );
  });

  test("under DM96 is added", () => {
    expectNear(check(1000, 100, "code=DM96; eMin=code", "MEd"), 120);
  });
});

test("under a hogging moment MRd is negative and the ratio at constant N is not", () => {
  const MRdMin = value("RC.MRD", ...BEAM, 1000, null, null, "MRdMin");
  expect(check(1000, -100, null, "MRd")).toBe(MRdMin);
  expectNear(check(1000, -100, null, "ratioN"), -100 / MRdMin);
});

test.each(seeds(40))("a rectangle gives the same as a section (seed %i)", (seed) => {
  const random = seeded(seed);
  const [b, h] = [random.whole(300, 900), random.whole(250, 900)];
  const [bottom, top] = [
    `${random.whole(2, 5)}Ø${random.pick([14, 20])}`,
    `${random.whole(2, 4)}Ø${random.pick([12, 16])}`,
  ];
  const [fck, law, method] = [
    random.pick([20, 35, 70]),
    random.pick(["parabola", "bilinear", "block"]),
    random.pick(["uls", "allowable"]),
  ];
  const options = `law=${law}; method=${method}; code=${random.pick(["NTC2018", "EC2", "DM96"])}`;
  const section = `${b}x${h} | bottom ${bottom}; top ${top} | ${fck} | 450`;
  const rectangle = [b, h, bottom, top, fck, 450];
  const [[least, most]] = cells("RC.MRD", ...rectangle, 0, null, options, [["NRdMin", "NRdMax"]]);
  const [N, M] = [random.between(least, most), random.between(-300, 300)];
  const outs = [["MRd", "MRdMin", "NRdMax", "x", "sigmaS"]];
  const ours = cells("RC.MRD", ...rectangle, N, null, options, outs)[0];
  cells("RC.SEC.MRD", section, N, 0, options, outs)[0].forEach((theirs, i) => expectNear(theirs, ours[i], 1e-7, 1e-6));
  expectNear(
    value("RC.SEC.CHECK", section, N, M, 0, options),
    value("RC.CHECK", ...rectangle, N, M, null, options),
    1e-8,
  );
});

test("the closed form of MRd equals the general search, under every law", () => {
  const found = seeds(2000).filter((seed) => {
    const random = seeded(seed);
    const [b, h] = [random.between(200, 1000), random.between(200, 1000)];
    const face = () => ({ area: random.pick([0, 0.002, 0.01, 0.04]) * b * h, groups: [] });
    const rectangle = {
      b,
      h,
      bottom: face(),
      top: face(),
      d1: random.between(30, 90),
      d2: random.between(30, 90),
      ...randomMaterials(random),
    };
    const surface = rectangleSurface(rectangle);
    const { tensionN, squashN, span, lever } = surface.states;
    const N = random.between(tensionN, squashN);
    const M = rectangleMoment(rectangle, N);
    if (!Number.isNaN(M)) expectNear(M, greatestMoment(surface, N, ABOUT_X), 0, 1e-10 * span * lever);
    return !Number.isNaN(M);
  });
  expect(found.length).toBeGreaterThan(800);
});

test.each([
  [58.5, 160],
  [160, 20],
])("plain concrete loaded on its very edge (%d, %d kNm) carries nothing", (Mx, My) => {
  expect(refusal("RC.SEC.CHECK", "400x400 | no bars | 25 | 450", 800, Mx, My, "code=EC2").reason).toBe("noSteel");
});
