import { cells, expectEachNear, expectNear, refusal, value } from "../../support/formulas";

/** A column 500 by 300 under d = 200, with ρ = 1% and fck = 27: k is 2 and vRd,c is 0.72 MPa. */
const slab = (V, options, out) => ["RC.PUNCH", 500, 300, 200, 0.01, 27, V, null, options, out];
const working = (V, options) => Object.fromEntries(cells(...slab(V, options, "all")));

const U1 = 1600 + 800 * Math.PI;
const V_MAX = 0.4 * 0.6 * (1 - 27 / 250) * 18;

test.each([
  ["inner", 1.15, U1, 1600],
  ["bordo", 1.4, 1300 + 400 * Math.PI, 900],
  ["corner", 1.5, 800 + 200 * Math.PI, 600],
])("position=%s", (position, beta, u1, u0) => {
  const vEd = (beta * 200e3) / (u1 * 200);
  const expected = { beta, u1, u0, vEd, vRdc: 0.72, vRdMax: V_MAX, ratio: vEd / 0.72, uOut: (beta * 200e3) / 144 };
  expectEachNear(working(-200, `code=EC2; position=${position}`), expected);
});

test("NTC takes its own fcd at the face", () => {
  expectEachNear(working(200, "faceFactor=0.5"), { vRdc: 0.72, vRdMax: 0.85 * 1.25 * V_MAX });
});

test("ρ counts up to 2%, and vmin serves without it", () => {
  expectNear(value("RC.PUNCH", 500, 300, 150, "4%", 32, 200, null, null, "vRdc"), 0.96);
  expectNear(value("RC.PUNCH", 500, 300, 200, 0, 25, 200, null, null, "vRdc"), 0.175 * Math.sqrt(8));
});

test("the face governs a small column in a thick slab", () => {
  expectNear(value("RC.PUNCH", 150, 150, 400, 0.02, 27, 800, 1, "code=EC2"), 800e3 / (600 * 400) / V_MAX);
});

describe("reinforcement", () => {
  const excess = (share) => 920e3 / 200 - share * 0.72 * U1;

  test("none where the concrete is enough", () => {
    expect(working(400)).toMatchObject({ ok: true, Asw: 0, AswMin: 0, perimeters: 0 });
  });

  test.each([
    ["NTC2018", 0.75, 450],
    ["EC2", 0.75, 500],
    ["NTC2008", 0, 450],
  ])("under %s the concrete keeps %d", (code, share, fyk) => {
    const AswMin = (0.08 * Math.sqrt(27) * U1 * 150) / (1.5 * fyk);
    // uOut lies 762 mm out, so links must reach 462 mm: at 100, 250, 400 and 550.
    expectEachNear(working(800, `code=${code}`), {
      Asw: (excess(share) * 150) / 450,
      fywd: 300,
      AswMin,
      perimeters: 4,
    });
  });

  test("spacing, a weak steel and inclined bars", () => {
    const Asw = (excess(0.75) * 100 * Math.SQRT2) / (1.5 * (315 / 1.15));
    expectEachNear(working(800, "sr=100; steel=FeB32k; alpha=45"), { Asw, perimeters: 5 });
  });

  test("none helps once the face crushes, or past kMax", () => {
    expect(refusal(...slab(1100, "code=EC2", "Asw"))).toMatchObject({ code: "#N/A", argument: "VEd" });
    expect(refusal(...slab(800, "kMax=1.5", "Asw")).message).toContain(
      `${((1.5 * 0.72 * U1 * 0.2) / 1.15).toFixed(2)} kN`,
    );
    expect(value(...slab(1100, "code=EC2", "ok"))).toBe(false);
  });
});

describe("DM96", () => {
  const strength = (0.5 * 0.7 * 0.27 * (27 / 0.83) ** (2 / 3)) / 1.6;

  test.each([
    ["inner", 2560],
    ["edge", 1780],
    ["corner", 1040],
  ])("the cone at position=%s", (position, u1) => {
    expectEachNear(working(200, `code=DM96; thickness=240; position=${position}`), { u1, vRdc: strength, depth: 240 });
  });

  test("without a thickness the cone is d deep, and the steel takes the whole load", () => {
    const lines = working(400, "code=DM96");
    expectEachNear(lines, { ratio: 460e3 / (2400 * 200 * strength), Asw: 460e3 / (430 / 1.15) });
    expect(lines).not.toHaveProperty("vRdMax");
  });
});

test.each([
  ["rho", ["RC.PUNCH", 400, 400, 250, 0.8, 30, 500]],
  ["d", ["RC.PUNCH", 400, 400, 25, 0.008, 30, 500]],
  ["beta", ["RC.PUNCH", 400, 400, 250, 0.008, 30, 500, 0.9]],
  ["sr", slab(800, "sr=200", "Asw")],
  ["method", slab(800, "method=allowable")],
  ["thickness", slab(800, "code=DM96; thickness=180")],
])("%s is refused", (argument, call) => {
  expect(refusal(...call)).toMatchObject({ code: "#VALUE!", argument });
});
