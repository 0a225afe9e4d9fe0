import { cells, expectNear, refusal, value } from "../../support/formulas";

const SERVICE = "combination=rare; selfWeight=no";
const BY_SPAN = [["Mleft", "Mright", "Mspan", "Vleft", "Vright"]];

const beam = (spans, G, Q, options, out) =>
  cells("RC.FRAME", [spans], "300x500", G, 0, Q, null, null, null, options, out);
const sourceFrame = (options, out) =>
  cells(
    "RC.FRAME",
    [[3000, 6000]],
    "300x500",
    30,
    0,
    10,
    "300x300",
    4250,
    [[200, 300, 200]],
    `code=DM96; ${options}`,
    out,
  );
const equalSpans = (count) => new Array(count).fill(6000);

function expectRows(actual, expected) {
  expect(actual.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  expected.flat().forEach((number, i) => expectNear(actual.flat()[i], number, 1e-9, 1e-9));
}

describe("closed forms, with qL² = 360 kNm", () => {
  test("a simple span", () => {
    expectRows(beam([6000], 10, 0, SERVICE, BY_SPAN), [[0, 0, 45, 30, 30]]);
    expectRows(beam([6000], 10, 0, `${SERVICE}; points=5`), [
      [0, 0, 0, 30, 30],
      [1500, 33.75, 33.75, 15, 15],
      [3000, 45, 45, 0, 0],
      [4500, 33.75, 33.75, -15, -15],
      [6000, 0, 0, -30, -30],
    ]);
  });

  test("two equal spans", () => {
    const M = (9 * 360) / 128;
    expectRows(beam(equalSpans(2), 10, 0, SERVICE, BY_SPAN), [
      [0, -45, M, 22.5, 37.5],
      [-45, 0, M, 37.5, 22.5],
    ]);
    expectRows(beam(equalSpans(2), 10, 0, SERVICE, [["N", "Mcol"]]), [
      [22.5, 0],
      [75, 0],
      [22.5, 0],
    ]);
  });

  test("a variable load on one of two spans peaks at 7L/16", () => {
    expectRows(beam(equalSpans(2), 0, 10, SERVICE, [["Mspan", "xSpan"]]), [
      [(49 * 360) / 512, 2625],
      [(49 * 360) / 512, 9375],
    ]);
  });

  test("the middle of a long beam is clamped, and its worst pattern gives (1 + √3)/24", () => {
    expectNear(beam(equalSpans(40), 10, 0, SERVICE, "Mleft")[20][0], -30);
    expectNear(beam(equalSpans(40), 0, 10, SERVICE, "Mleft")[20][0], -15 * (1 + Math.sqrt(3)));
  });

  test("a portal shares the clamped moment by stiffness", () => {
    const [column, girder] = [(4 * 300 ** 3) / 4000, (2 * 500 ** 3) / 6000];
    const M = (30 * column) / (column + girder);
    const portal = (out) => cells("RC.FRAME", 6000, "300x500", 10, 0, 0, "300x300", 4000, 100, SERVICE, out);
    expectRows(portal(BY_SPAN), [[-M, -M, 45 - M, 30, 30]]);
    expectRows(portal([["N", "MwithN", "M01withN"]]), [
      [130, M, -M / 2],
      [130, M, -M / 2],
    ]);
  });
});

describe("loads", () => {
  test.each([
    ["NTC2018", 23.75 + 0.8 * 8, 1.3 * 23.75 + 12 + 15],
    ["NTC2008", 23.75, 1.3 * 23.75 + 12 + 15],
    ["EC2", 31.75, 1.35 * 31.75 + 15],
    ["DM96", 31.75, 1.4 * 31.75 + 15],
    ["NTC2018; combination=frequent; category=shops", 31.75, 38.75],
    ["NTC2018; combination=qp; psi2=0.2; selfWeight=no", 28, 30],
  ])("code=%s", (options, ...range) => {
    const args = [5000, "30x50 cm", 20, "800 daN/m", 10, null, null, null];
    expectRows(cells("RC.FRAME", ...args, `code=${options}`, [["qMin", "qMax"]]), [range]);
  });

  test("the column's weight is given apart from N", () => {
    expectNear(sourceFrame("", "Wcol")[1][0], 1.4 * 2.25 * 4.25);
    expect(sourceFrame("selfWeight=no", "Wcol")).toEqual([[0], [0], [0]]);
  });

  test("sign=tension flips N, while P stays a downward load", () => {
    expectRows(
      sourceFrame("sign=tension", "N"),
      sourceFrame("", "N").map(([N]) => [-N]),
    );
  });
});

describe("the envelope table", () => {
  test.each([
    [1, 101],
    [2, 6],
    [3, 50],
    [20, 101],
    [50, 500],
  ])("%d spans have exactly %d rows", (count, points) => {
    const spans = Array.from({ length: count }, (_, i) => 3000 + 700 * (i % 4));
    const rows = beam(spans, 20, 10, points === 101 ? null : `points=${points}`);
    expect(rows).toHaveLength(points);
    const steps = rows.slice(1).map(([x], i) => x - rows[i][0]);
    expect(steps.filter((step) => step === 0)).toHaveLength(count - 1);
    expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
    for (const [peak] of beam(spans, 20, 10, null, "Mspan")) expect(rows.map((row) => row[2])).toContain(peak);
  });

  test("with too few rows for the peaks, the supports keep theirs", () => {
    expect(beam(equalSpans(2), 20, 10, "points=4").map(([x]) => x)).toEqual([0, 6000, 6000, 12000]);
  });

  test("the working numbers each span and support", () => {
    const working = Object.fromEntries(sourceFrame("", "all"));
    expect(working).toMatchObject({ "qMin[2]": 33.75, "qMax[1]": 62.25, delta: 1 });
    expect(Object.keys(working)).toEqual(expect.arrayContaining(["Mspan[2]", "NwithM[3]"]));
  });
});

describe("redistribution, trimming and shift", () => {
  const ULS = "code=DM96; selfWeight=no";

  test("two spans under 14 kN/m, with δ = 0.8", () => {
    const V = 42 - (0.8 * 63) / 6;
    expectRows([beam(equalSpans(2), 10, 0, `${ULS}; delta=0.8`, [["Mright", "Vright"]])[0]], [[-0.8 * 63, 84 - V]]);
    // The other span at 10 kN/m leaves 54 kNm at the support.
    expectNear(beam(equalSpans(2), 10, 0, `${ULS}; delta=0.8`, "Mspan")[0][0], (42 - (0.8 * 54) / 6) ** 2 / 28);
  });

  test("columns keep their elastic moments", () => {
    expect(sourceFrame("delta=0.8", "Mcol")).toEqual(sourceFrame("", "Mcol"));
  });

  test("under NTC the joints stay in balance with the columns", () => {
    const ends = (delta) => sourceFrame(`code=NTC2018; delta=${delta}`, [["Mleft", "Mright"]]).flat();
    const [A, left, right, C] = ends(1);
    expectRows([ends(0.8)], [[A, 0.8 * left, right - 0.2 * left, C]]);
  });

  test("a service combination stays elastic", () => {
    expect(sourceFrame("combination=rare; delta=0.8")).toEqual(sourceFrame("combination=rare"));
  });

  test("trimming takes V·a/4 with the least shear, 37.5 kN", () => {
    const rows = beam(equalSpans(2), 10, 0, `${SERVICE}; trim=yes; supportWidth=400; points=602`);
    expectNear(Math.min(...rows.map((row) => row[1])), -45 + 3.75);
    expectNear(rows.find(([x]) => x === 5000)[1], 22.5 * 5 - 125);
    expectNear(beam(equalSpans(2), 10, 0, `${SERVICE}; trim=yes; supportWidth=2000`, "Mright")[0][0], -0.85 * 45);
  });

  test("trim=yes is RC.MTRIM over the column's depth", () => {
    const frame = (options, out) =>
      cells("RC.FRAME", [[5000, 6000]], "300x500", 30, 0, 10, "250x450", 3000, 0, options, out);
    const expected = frame(null, [["Mleft", "VleftMin"]]).map(([M, V]) => [value("RC.MTRIM", M, V, 450)]);
    expectRows(frame("trim=yes", "Mleft"), expected);
  });

  test("the shift widens the diagram and keeps its peaks", () => {
    const rows = beam([6000], 10, 0, `${SERVICE}; shift=1 m; points=7`);
    expectRows([rows.map((row) => row[2])], [[25, 40, 45, 45, 45, 40, 25]]);
    expect(sourceFrame("trim=yes; shift=414", BY_SPAN)).toEqual(sourceFrame("trim=yes", BY_SPAN));
  });
});

describe("lists", () => {
  test("blanks after the last span leave room for more", () => {
    const roomy = [[[3000], [6000], [0], [""]], "300x500", [[30], [30], [30], [30]], [[0, 0]], [[10, 10, null]]];
    const supports = [[new Array(5).fill("300x300")], 4250, [[200, 300, 200, null, null]]];
    expect(cells("RC.FRAME", ...roomy, ...supports, "code=DM96")).toEqual(sourceFrame(""));
  });

  test("a section text gives its shape", () => {
    const section = "300x500 | bottom 4Ø20 at 40 | C25/30 | B450C";
    expect(cells("RC.FRAME", 5000, section, 10, 0, 5)).toEqual(beam([5000], 10, 5));
  });

  const [two, unequal] = [[[5000, 5000]], [[2900, 6000]]];
  const withOptions = (spans, options) => [spans, "300x500", 10, 0, 5, null, null, null, options];
  test.each([
    ["spans", "blank", [null, "300x500", 10, 0, 5]],
    ["spans", "likelyOtherUnit", [[[5000, 6]], "300x500", 10, 0, 5]],
    ["spans", "gapInSpans", [[[5000, 0, 5000]], "300x500", 10, 0, 5]],
    [
      "spans",
      "notAList",
      [
        [
          [5000, 5000],
          [5000, 5000],
        ],
        "300x500",
        10,
        0,
        5,
      ],
    ],
    ["beam", "blank", [two, [["300x500", ""]], 10, 0, 5]],
    ["beam", "shapeInCentimetres", [two, "30x50", 10, 0, 5]],
    ["beam", "flangeDoesNotFit", [two, "T 300x500 flange 200x100", 10, 0, 5]],
    ["G1", "listLength", [two, "300x500", [[10, 10, 10]], 0, 5]],
    ["Q", "wrongUnit", [two, "300x500", 10, 0, "2 kN/m2"]],
    ["P", "listLength", [two, "300x500", 10, 0, 5, "300x300", 3000, [[10, 10]]]],
    ["height", "needsHeight", [two, "300x500", 10, 0, 5, "300x300"]],
    ["trim", "needsSupportWidth", withOptions(two, "trim=yes")],
    ["delta", "deltaTooLow", withOptions(two, "delta=0.65")],
    ["delta", "deltaTooLow", withOptions(two, "delta=0.72; code=DM96")],
    ["delta", "deltaTooLow", withOptions(two, "delta=0.75; code=EC2; steel=B500A")],
    ["delta", "spansTooUnequal", withOptions(unequal, "delta=0.85")],
    ["points", "tooFewStations", withOptions([equalSpans(3)], "points=5")],
    ["options", "likelyOtherUnit", withOptions(two, "shift=0.41")],
    ["category", "needsPsi", withOptions(two, "category=K; combination=qp")],
  ])("%s is refused: %s", (argument, reason, args) => {
    expect(refusal("RC.FRAME", ...args)).toMatchObject({ code: "#VALUE!", argument, reason });
  });
});
