import { cells, expectNear, refusal, value } from "../../support/formulas";
import { soilGrid } from "../../support/soil-grid";

const WEIGHTLESS = "selfWeight=no";

describe("RC.FOOT.SIZE", () => {
  test.each([
    ["NTC2018", 1.3],
    ["NTC2008", 1.3],
    ["EC2", 1.35],
    ["DM96", 1.4],
    ["EC2; combination=rare", 1],
  ])("under %s the pad and its weight press just as much as the soil allows", (code, gamma) => {
    const [[side, hMin]] = cells("RC.FOOT.SIZE", 900, 0.25, 400, `code=${code}`, [["side", "hMin"]]);
    expectNear(hMin, (side - 400) / 4);
    expectNear(900e3 / side ** 2 + gamma * 25e-6 * hMin, 0.25);
    expect(side).toBeLessThan(2000);
  });

  test.each([
    [0.25, 2000],
    ["250 kPa", 2000],
    ["2,5 daN/cm²", 2000],
    ["4 MPa", 500],
  ])("soil %j gives %d", (soil, side) => {
    expectNear(value("RC.FOOT.SIZE", 1000, soil, 300, WEIGHTLESS), side);
  });

  test("a light load needs no more than the column", () => {
    expect(cells("RC.FOOT.SIZE", 10, 0.3, 400, null, [["side", "hMin"]])).toEqual([[400, 0]]);
  });

  test.each([
    ["#VALUE!", "soil", [800, 2, 300]],
    ["#VALUE!", "soil", [800, "2,5", 300]],
    ["#VALUE!", "soil", [800, null, 300]],
    ["#N/A", "soil", [800, 0.05, 300]],
    ["#N/A", "NEd", [-800, 0.3, 300]],
  ])("%s for %s", (code, argument, args) => {
    expect(refusal("RC.FOOT.SIZE", ...args)).toMatchObject({ code, argument });
  });
});

describe("RC.FOOT.SOIL", () => {
  const soil = (MB, ML) =>
    cells("RC.FOOT.SOIL", 3000, 2000, 700, 1200, MB, ML, WEIGHTLESS, [["sigmaMax", "sigmaMin", "contact", "e"]])[0];

  // N/A is 0.2 MPa.
  test.each([
    ["centred", 0, 0, [0.2, 0.2, 1, 0]],
    ["within the kern", -120, 160, [0.2 + 0.04 + 0.08, 0.08, 1, 500 / 3]],
    ["on the kern's edge", 600, 0, [0.4, 0, 1, 500]],
    ["a wedge along B", 1200, 0, [2.4e6 / (3 * 500 * 2000), 0, 0.5, 1000]],
    ["a wedge along L", 0, -960, [2.4e6 / (3 * 200 * 3000), 0, 0.3, 800]],
    ["a pyramid at a corner", 1200, 840, [(6 * 1.2e6) / (2000 * 1200), 0, 0.2, Math.hypot(1000, 700)]],
  ])("%s", (_, MB, ML, expected) => {
    soil(MB, ML).forEach((number, i) => expectNear(number, expected[i], 1e-9, 1e-12));
  });

  test.each([
    [400, 300],
    [900, 150],
    [200, 700],
    [800, 550],
  ])("uplift under %d and %d kNm, against a grid", (MB, ML) => {
    const { pressure, sum } = soilGrid(3000, 2000, 1200e3, MB * 1e6, ML * 1e6);
    const [sigmaMax, sigmaMin, contact] = soil(-MB, ML);
    expectNear(sigmaMax, pressure(1500, 1000), 1e-3);
    expectNear(contact, sum((x, y) => Math.sign(pressure(x, y))) / 6e6, 5e-3);
    expect(sigmaMin).toBe(0);
  });

  // This pad weighs 50 kN.
  const pad = (N, MB, ML, options, out) => ["RC.FOOT.SOIL", 2000, 2000, 500, N, MB, ML, options, out];

  test.each([
    ["NTC2018", 65, 45],
    ["EC2", 67.5, 45],
    ["DM96", 70, 50],
    ["DM96; combination=qp", 50, 50],
  ])("under %s the weight presses with %d kN and holds with %d", (code, weight, holding) => {
    const [row] = cells(...pad(300, 0, 60, `code=${code}`, [["weight", "sigmaMax", "overturning"]]));
    [weight, (300 + weight) / 4000 + 0.045, 60 / (300 + holding)].forEach((number, i) => expectNear(row[i], number));
  });

  test("far off centre the lighter pad governs the check", () => {
    const light = (2 * 150e3) / (3 * 200 * 2000);
    const [[heavy, sigmaMaxLight, ratio, ok]] = cells(
      ...pad(100, 120, 0, "soil=0.22", [["sigmaMax", "sigmaMaxLight", "ratio", "ok"]]),
    );
    expect(heavy).toBeLessThan(0.22);
    expectNear(sigmaMaxLight, light);
    expectNear(ratio, light / 0.22);
    expect(ok).toBe(false);
  });

  test("a pad that overturns has no pressure, and says by how much", () => {
    expect(refusal(...pad(100, 10, 150))).toMatchObject({ code: "#N/A", argument: "ML" });
    expectNear(value(...pad(100, 10, 150, null, "overturning")), 150 / 145);
    expectNear(value(...pad(100, 10, 150, null, "eL")), 150e3 / (100 + 1.3 * 50));
    expect(value(...pad(100, 10, 150, "soil=0.3", "ok"))).toBe(false);
  });

  test("the check asks for the soil's pressure by name", () => {
    expect(refusal(...pad(300, 0, 0, null, "ok"))).toMatchObject({ code: "#N/A", argument: "soil" });
  });

  test("a pull is held by the weight, or lifts the pad", () => {
    expectNear(value(...pad(25, 0, 0, "sign=tension")), 0.01);
    expect(refusal(...pad(-46, 0, 0))).toMatchObject({ code: "#N/A", argument: "NEd" });
  });

  test("no load gives no pressure", () => {
    expect(cells(...pad(0, 0, 0, WEIGHTLESS, [["sigmaMax", "e", "overturning"]]))).toEqual([[0, 0, 0]]);
  });

  test("centimetres are refused", () => {
    expect(refusal("RC.FOOT.SOIL", 180, 180, 60, 500).argument).toBe("B");
  });
});
