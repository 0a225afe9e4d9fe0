import { FCD, FYD } from "../../support/by-hand";
import { cells, expectNear, expectOuts, refusal, value, workingRows } from "../../support/formulas";

const beam = (N, M, options = null, d1 = null) => ["RC.ASREQ", 300, 600, 25, 450, N, M, d1, options];

/** The parabola-rectangle on a width of 300: its force, and its moment about steel at the depth d. */
function concreteBlock(x, d = 560) {
  const force = (17 / 21) * 300 * x * FCD;
  return { force, moment: force * (d - (99 / 238) * x) };
}

describe("RC.ASREQ", () => {
  test("with tension steel alone", () => {
    const { force, moment } = concreteBlock(150);
    expectOuts(beam(0, moment / 1e6), { AsTension: force / FYD, AsCompression: 0, x: 150 }, 1e-9);
  });

  test("the concrete's share is the same whichever face is stretched, and the couple takes the rest", () => {
    const { force, moment } = concreteBlock(252);
    const reference = 300 * 560 * FCD;
    const shares = { Nc: force / 1e3, M0: moment / 1e6, omega0: force / reference, mu0: moment / (reference * 560) };
    for (const M of [500, -500]) expectOuts(beam(0, M), { ...shares, Ns1: (500e6 - moment) / 520e3 }, 1e-8);
  });

  test("Ghersi's design moment gives the steel of the three branches, up to N0", () => {
    const N0 = (289 / 594) * 300 * 600 * FCD;
    const MEdRed = 300e6 - N0 * 150 * (1 - (1 - 800e3 / N0) ** 2);
    expectOuts(beam(800, -300, "method=ghersi3"), { MEdRed: MEdRed / 1e6, As: MEdRed / (520 * FYD) }, 1e-8);
    for (const N of [-100, 1300]) expect(refusal(...beam(N, 300, "method=ghersi3"), "MEdRed").code).toBe("#N/A");
  });

  test("an axial force moves to the tension steel", () => {
    const { force, moment } = concreteBlock(150);
    for (const N of [200e3, -200e3]) {
      expectOuts(beam(N / 1e3, (moment - N * 260) / 1e6), { As: (force - N) / FYD, As1: 0 }, 1e-9);
    }
  });

  test.each([
    [null, 252],
    ["xdMax=0.35", 196],
    ["epsS=7", 560 / 3],
    ["epsS=3.5; xdMax=0.35", 196],
  ])("with %s compression steel holds the neutral axis at %d", (options, x) => {
    const { force, moment } = concreteBlock(x);
    const extra = (500e6 - moment) / 520 / FYD;
    expectOuts(beam(0, 500, options), { As: force / FYD + extra, As1: extra, x }, 1e-8);
  });

  test("a small moment needs no compression steel to pass the strain asked for", () => {
    expect(value(...beam(0, 60, "epsS=30"), "AsCompression")).toBe(0);
    expect(value(...beam(0, 60, "epsS=30"), "epsS")).toBeGreaterThan(30);
  });

  test("under DM96 a shallow axis is reached with the steel at 10‰", () => {
    expectOuts(beam(0, 300, "code=DM96; xdMax=0.2"), { xd: 0.2, epsS: 10, epsC: 2.5 }, 1e-8);
  });

  test("a hogging moment takes its depth from d2", () => {
    const { force, moment } = concreteBlock(150, 520);
    expectOuts(beam(0, -moment / 1e6, "d2=80"), { AsTension: force / FYD, As: 0, As1: force / FYD, d: 520 }, 1e-9);
  });

  test("a tension between the layers follows the lever rule", () => {
    expectOuts(beam(-520, 52), { As: 360e3 / FYD, As1: 160e3 / FYD }, 1e-9);
    expectOuts(beam(520, 52, "sign=tension"), { As: 360e3 / FYD, As1: 160e3 / FYD }, 1e-9);
  });

  test("near the centre both layers are compressed", () => {
    expectOuts(beam(2550 + 1040, 52), { As: 420e3 / FYD, As1: 620e3 / FYD }, 1e-9);
  });

  test("with a small eccentricity only the compressed face needs steel", () => {
    const { force, moment } = concreteBlock(500, 300);
    expectOuts(beam((force + 1000 * FYD) / 1e3, (moment + 1000 * FYD * 260) / 1e6), { As: 0, As1: 1000, x: 500 }, 1e-8);
  });

  test.each([null, "ratio=1", "method=ghersi", "method=ghersi3", "method=allowable"])(
    "%s: none where the concrete suffices",
    (options) => {
      expectOuts(beam(500, 20, options), { As: 0, As1: 0 });
      expectOuts(beam(0, 0, options), { As: 0, As1: 0 });
      expectOuts(beam(-1e-14, 1e-16, options), { As: 0, As1: 0 });
    },
  );

  test("a least eccentricity can act either way", () => {
    const [As, As1] = ["As", "As1"].map((out) => value(...beam(3000, 0, "eMin=50"), out));
    expectNear(As, As1);
    expectNear(As, value(...beam(3000, 150, "ratio=1")), 1e-8);
  });

  test("an area too small to be read back as mm² is raised to 12", () => {
    for (const M of [1, 1e-7]) expectOuts(beam(0, M), { As: 12, As1: 0 });
  });

  test("a raised area still passes, though it shortens the lever arm", () => {
    const [materials, rest] = [
      [16, "B500A", 0, -10.06],
      [34, "code=DM96; law=bilinear; d2=35; ratio=0.4"],
    ];
    const [steel] = cells("RC.ASREQ", 202, 917, ...materials, ...rest, [["As", "As1"]]);
    expectNear(steel[0], 12, 1e-3);
    expect(value("RC.CHECK", 202, 917, ...steel, ...materials, ...rest, "ok")).toBe(true);
  });

  test("a face without steel is not held to εud", () => {
    const [materials, rest] = [
      [45, "FeB32k", 3620, -1326],
      [44, "d2=35; xdMax=0.25"],
    ];
    const [steel] = cells("RC.ASREQ", 401, 859, ...materials, ...rest, [["As", "As1"]]);
    expectNear(value("RC.CHECK", 401, 859, ...steel, ...materials, ...rest), 1, 1e-8);
  });

  test("allowable stresses: the balanced section, and compression steel beyond it", () => {
    const x = (560 * 15 * 8) / (15 * 8 + 240);
    const force = (300 * x * 8) / 2;
    const moment = (force * (560 - x / 3)) / 1e6;
    const options = "method=allowable; sigmaC=8; sigmaS=240";
    expectOuts(beam(0, moment, options), { As: force / 240, As1: 0, x, AsQuick: (moment * 1e6) / (504 * 240) }, 1e-7);
    const extra = 52e6 / 520;
    expectOuts(beam(0, moment + 52, options), { As: (force + extra) / 240, As1: extra / ((120 * (x - 40)) / x) }, 1e-7);
  });

  test("allowable stresses: a centred load is held to 0.7·σc", () => {
    const each = (1400e3 / (0.7 * 8) - 180000) / 15 / 2;
    expectOuts(beam(1400, 0, "method=allowable; sigmaC=8"), { As: each, As1: each }, 1e-7);
  });

  test("ghersi3 gives MEd,red/(z·fyd), and its working says that it is a sizing aid", () => {
    const N0 = (289 / 594) * 180000 * FCD;
    const reduced = 350e6 - ((N0 * 600) / 4) * (1 - ((800e3 - N0) / N0) ** 2);
    expectOuts(beam(800, 350, "method=ghersi3"), { As: reduced / 520 / FYD, As1: reduced / 520 / FYD }, 1e-8);
    expect(workingRows(...beam(800, 350, "method=ghersi3")).m[2]).toMatch(/sizing aid/);
  });

  test.each([
    [null, 0.26 * (2.565 / 450) * 300 * 560],
    ["seismic=B", (1.4 / 450) * 300 * 600],
    ["code=DM96", 0.0015 * 300 * 600],
  ])("the least steel with %s", (options, AsMin) => expectOuts(beam(0, 100, options), { AsMin }));

  test.each([
    [beam(0, 2500), "#N/A", /^MEd.*7200 mm² \(4 %/],
    [beam(12000, 10), "#N/A", /^NEd.*7200 mm²/],
    [beam(0, 2500, "ratio=0"), "#N/A", /^MEd/],
    [beam(0, 300, "xdMax=0.06"), "#N/A", /^MEd.*xdMax/],
    [beam(2500, 200, "epsS=10"), "#N/A", /^epsS.*axial force/],
    [beam(0, 100, "code=DM96; epsS=30"), "#VALUE!", /^epsS.*10 ‰/],
    [beam(0, 100, "ratio=1; epsS=30"), "#VALUE!", /^epsS.*ratio/],
    [beam(0, 100, "method=allowable; epsS=30"), "#VALUE!", /^epsS/],
    [beam(0, 100, "method=ghersi; ratio=0.5"), "#VALUE!", /^method.*equal steel/],
    [beam(0, 100, null, 300), "#VALUE!", /^d1/],
  ])("refuses %j", (call, code, message) => {
    expect(refusal(...call)).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test("rhoMax limits the two faces together", () => {
    expect(value(...beam(0, 2500, "rhoMax=14%"))).toBeGreaterThan(7200);
    expect(refusal(...beam(0, 2500, "rhoMax=10%")).message).toMatch(/18000 mm²/);
  });

  test("the working has no stress or strain for a face without steel", () => {
    const [bent, compressed] = [beam(0, 130), beam(2400, 150)].map((call) => workingRows(...call));
    expect([bent.sigmaS1, compressed.sigmaS, compressed.epsS]).toEqual([undefined, undefined, undefined]);
    expectNear(bent.sigmaS[0], FYD);
    expectNear(compressed.xd[0], compressed.x[0] / 560);
  });
});

describe("RC.SEC.ASREQ", () => {
  const COLUMN = "400x400 | perimeter 8Ø16 at 40 | C25/30 | B450C";

  test("in pure tension and in pure compression the steel works at fyd", () => {
    const scale = 800e3 / FYD / (8 * Math.PI * 64);
    expectOuts(
      ["RC.SEC.ASREQ", COLUMN, -800, 0, 0, null],
      { AsTotal: 800e3 / FYD, scale, rho: 800e3 / FYD / 160000 },
      1e-8,
    );
    expectNear(value("RC.SEC.ASREQ", COLUMN, 3000, 0), (3000e3 - 160000 * FCD) / FYD, 1e-8);
  });

  test("a rectangle needs the same as through RC.ASREQ", () => {
    const section = "300x600 | bottom 4Ø16 at 40; top 2Ø16 at 40 | C25/30 | B450C";
    expectNear(value("RC.SEC.ASREQ", section, 400, 300), 1.5 * value(...beam(400, 300, "ratio=0.5")), 1e-8);
  });

  test("none where the concrete suffices", () => expect(value("RC.SEC.ASREQ", COLUMN, 800, 20, 20)).toBe(0));

  test("a load on the very edge of the concrete lies between its neighbours", () => {
    const [less, onEdge, more] = [159.99, 160, 160.01].map((My) =>
      value("RC.SEC.ASREQ", COLUMN, 800, 58.5, My, "code=EC2"),
    );
    expectNear(onEdge, (less + more) / 2, 1e-6);
  });

  test("names the load that no steel can carry", () => {
    expect(refusal("RC.SEC.ASREQ", COLUMN, 500, 10, 3000)).toMatchObject({ code: "#N/A", argument: "MyEd" });
    expect(refusal("RC.SEC.ASREQ", COLUMN, 20000, 10)).toMatchObject({ code: "#N/A", argument: "NEd" });
  });

  test("needs a layout", () => {
    expect(refusal("RC.SEC.ASREQ", value("RC.SECTION", "400x400", null, 25, 450), 500, 10).reason).toBe(
      "noLayoutToScale",
    );
  });
});
