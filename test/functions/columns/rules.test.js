import { FCD, FYD } from "../../support/by-hand";
import { cells, expectNear, refusal, value } from "../../support/formulas";

const COLUMN = "400x400 | perimeter 8Ø20 at 50 | C25/30 | B450C";

function rules(section, N, stirrups, options) {
  const lines = cells("RC.COL.RULES", section, N, stirrups, options, "all");
  return Object.fromEntries(
    lines.map(([symbol, amount, , , clause, limit, verdict]) => [symbol, { amount, limit, verdict, clause }]),
  );
}

test("a first sizing leaves the steel its share, and meets the seismic limits when asked", () => {
  expectNear(value("RC.COL.SIZE", 1200, 25, 450), (0.9 * 1200e3) / (0.8 * FCD));
  expectNear(value("RC.COL.SIZE", 1200, 25, 450, null, "AsMin"), 120e3 / FYD);
  expectNear(value("RC.COL.SIZE", 1200, 25, 450, "seismic=A"), 1200e3 / (0.55 * FCD));
  expect(cells("RC.COL.SIZE", 100, 25, 450, "seismic=B", [["side", "AsMin"]])).toEqual([[250, 625]]);
  expect(refusal("RC.COL.SIZE", -100, 25, 450).argument).toBe("NEd");
});

test.each([
  ["NTC2018", 0.003, 0.04, 12, 240],
  ["NTC2008", 0.003, 0.04, 12, 240],
  ["EC2", 0.002, 0.04, 8, 400],
  ["DM96", 0.003, 0.06, 12, 250],
])("the ordinary limits of %s", (code, least, most, bar, pitch) => {
  const { AsMin, AsMax, barDiameter, tiePitch, tieDiameter, ok } = rules(COLUMN, 500, "Ø8/20", `code=${code}`);
  expectNear(AsMin.limit, least * 160000);
  expectNear(AsMax.limit, most * 160000);
  expect([barDiameter.limit, tiePitch.limit, tieDiameter.limit, ok.amount]).toEqual([bar, pitch, 6, true]);
});

test("the steel must take its share of a heavy load", () => {
  expectNear(rules(COLUMN, 3000, "Ø8/20").AsMin.limit, 300e3 / FYD);
});

test("bars too far apart fail, measured around the outline even of an L", () => {
  expect(rules("300x600 | bottom 2Ø20; top 2Ø20 | 25 | 450", 500, "Ø8/20").barGap).toMatchObject({
    amount: 520,
    verdict: "FAILED",
  });
  const outline = [
    [0, 0],
    [600, 0],
    [600, 300],
    [300, 300],
    [300, 600],
    [0, 600],
  ];
  const places = [
    [40, 40],
    [300, 40],
    [560, 40],
    [560, 260],
    [260, 260],
    [260, 560],
    [40, 560],
    [40, 300],
  ];
  const section = value(
    "RC.SECTION",
    outline,
    places.map((place) => [...place, "Ø20"]),
    25,
    450,
  );
  expect(rules(section, 500, "Ø8/20").barGap).toMatchObject({ amount: 300, verdict: "passed" });
  expect(rules(section, 500, "Ø8/20", "code=EC2").cornerBars).toMatchObject({ amount: 5, limit: 5 });
});

test("under EC2 a corner without a bar fails, and the pitch closes at the ends", () => {
  expect(rules("300x300 | bottom 2Ø20; top 1Ø20 | 25 | 450", 500, "Ø8/20", "code=EC2").cornerBars.verdict).toBe(
    "FAILED",
  );
  expect(value("RC.COL.RULES", COLUMN, 500, null, "code=EC2", "pitchEnds")).toBe(240);
});

test("a round column needs six bars under DM96, and four under EC2", () => {
  const round = "circle 300 | circle 5Ø16 | Rck 25 | FeB44k";
  expect(rules(round, 300, "Ø8/20", "code=DM96").cornerBars).toMatchObject({ limit: 6, verdict: "FAILED" });
  expect(rules(round, 300, "Ø8/20", "code=EC2").cornerBars).toMatchObject({ limit: 4, verdict: "passed" });
});

describe("seismic rules", () => {
  const omega = ((2 * 3 * 16 * Math.PI) / (328 * 100)) * (FYD / FCD);

  test("of class B pass with three legs each way, and fail with two", () => {
    const three = rules(COLUMN, 1000, "Ø8/10 3br", "seismic=B");
    expect([three.hoopPitch.limit, three.heldGap.amount, three.AsMin.limit, three.ok.amount]).toEqual([
      160,
      150,
      1600,
      true,
    ]);
    expectNear(three.omegaWd.amount, omega);
    expectNear(three.nu.amount, 1000e3 / (160000 * FCD));
    expect(value("RC.COL.RULES", COLUMN, 1000, "Ø8/10", "seismic=B", "worst")).toBe("heldGap");
  });

  test("of class A close the pitch and thicken the hoops, in the critical zone alone", () => {
    const critical = rules(COLUMN, 1000, "Ø6/10 3br", "seismic=A");
    expect([critical.pitchMax.amount, critical.tieDiameter.limit, critical.ok.amount]).toEqual([120, 8, false]);
    expect(rules(COLUMN, 1000, "Ø6/20", "seismic=A; zone=span").ok.amount).toBe(true);
  });

  test("hold the hoops to a ductility demand where one is given", () => {
    const { confinement } = rules(COLUMN, 1000, "Ø8/10 3br", "seismic=B; muPhi=8");
    expectNear(confinement.amount, (1 - (8 * 150 ** 2) / (6 * 328 ** 2)) * (1 - 100 / 656) ** 2 * omega);
    expectNear(confinement.limit, 30 * 8 * (1000e3 / (160000 * FCD)) * (FYD / 210000) * (400 / 328) - 0.035);
    expect(refusal("RC.COL.RULES", COLUMN, 1000, "Ø8/10 3br", "seismic=B; code=EC2", "ok").argument).toBe("muPhi");
  });

  test("of NTC 2008 ask for legs in each direction", () => {
    const { legRatio } = rules(COLUMN, 1000, "Ø8/10 3br", "seismic=A; code=NTC2008");
    expectNear(legRatio.amount, omega / 2);
    expect(legRatio).toMatchObject({ limit: 0.12, clause: expect.stringContaining("not confirmed") });
  });

  test.each(["A", "B"])("of NTC 2008 ask for legs outside the critical zone too, in class %s", (seismic) => {
    const { legRatio } = rules(COLUMN, 1000, "Ø8/20", `seismic=${seismic}; zone=span; code=NTC2008`);
    expectNear(legRatio.amount, omega / 6);
    expect(legRatio).toMatchObject({ limit: 0.08, verdict: "FAILED" });
  });
});

test("a rule that lacks its input is not checked, and leaves no verdict", () => {
  expect(rules(COLUMN, 500).tiePitch.verdict).toBe("not checked");
  expect(refusal("RC.COL.RULES", COLUMN, 500, null, null, "ok")).toMatchObject({ code: "#N/A", argument: "stirrups" });
});
