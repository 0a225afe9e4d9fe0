import fc from "fast-check";
import { evaluate } from "../../../src/functions/evaluate";
import { barsArea } from "../../support/by-hand";
import { cells, expectEachNear, expectNear, refusal, results, value } from "../../support/formulas";
import { turned } from "../../support/geometry";
import { between, seededRuns } from "../../support/properties";
import { sectionText } from "./beam";

const RUNS = seededRuns(1992, 200);
const CODES = fc.constantFrom("NTC2018", "NTC2008", "EC2", "DM96").map((code) => `code=${code}`);

function area(geometry, N, M, names = "AsEff hcEff AcEff cover spacing") {
  return results(names, "RC.SEC.WK", sectionText(geometry), N, M, 0, null);
}

function expectSameCell([[actual]], [[expected]]) {
  if (typeof expected === "number") expectNear(actual, expected, 1e-7, 1e-12);
  else expect(actual.reason).toBe(expected.reason);
}

test("a rectangle gives the same as its section", () => {
  const row = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(12, 16, 20))
    .map(([count, phi]) => `${count}Ø${phi}`);
  const size = fc.integer({ min: 300, max: 900 });
  const cases = [
    size,
    fc.integer({ min: 150, max: 900 }),
    row,
    row,
    fc.integer({ min: 25, max: 55 }),
    between(-150, 400),
    between(-0.1, 0.1),
    CODES,
  ];
  const same = (b, h, bottom, top, d1, N, lever, code) => {
    const section = sectionText(`${b}x${h} | bottom ${bottom} at ${d1}; top ${top} at ${d1}`, "25 | 450");
    const [rectangle, M] = [[b, h, bottom, top, 25, 450, N], lever * h];
    expectSameCell(evaluate("RC.SEC.WK", section, N, M, 0, code), evaluate("RC.WK", ...rectangle, M, d1, null, code));
    expectSameCell(evaluate("RC.SEC.STRESS", section, N, M, 0, code), evaluate("RC.STRESS", ...rectangle, M, d1, code));
    expectSameCell(evaluate("RC.SEC.MCR", section, N, 0, code), evaluate("RC.MCR", ...rectangle, d1, code));
  };
  fc.assert(fc.property(...cases, same), RUNS);
});

test("so do mixed bars, a tie, and a thin slab whose meshes are staggered", () => {
  const pairs = [
    ["300x600 | bottom 2Ø14+2Ø20; top 2Ø14", [300, 600, "2Ø14+2Ø20", "2Ø14", 25, 450, 0, 100], 0, 100],
    ["300x300 | bottom 3Ø16; top 3Ø16", [300, 300, "3Ø16", "3Ø16", 25, 450, -300, 0], -300, 0],
    ["1000x120 | bottom Ø12/25 at 25; top Ø10/20 at 25", [1000, 120, "Ø12/25", "Ø10/20", 25, 450, 0, 6, 25], 0, 6],
  ];
  for (const [geometry, rectangle, N, M] of pairs) {
    expectNear(value("RC.SEC.WK", sectionText(geometry), N, M), value("RC.WK", ...rectangle));
  }
});

test("turning, mirroring and moving a section with its load changes nothing", () => {
  const outline = [0, 300, 300, 700, 700, 0].map((x, i) => ({ x, y: [0, 0, 450, 450, 600, 600][i] }));
  const steel = [40, 150, 260, 40, 350, 660].map((x, i) => ({ x, y: i < 3 ? 40 : 560 }));
  const call = (name, place, N, moment, code) => {
    const rows = (points, ...rest) => points.map(place).map(({ x, y }) => [x + 500, y - 200, ...rest]);
    const { x: My, y: Mx } = place(moment);
    const section = value("RC.SECTION", rows(outline), rows(steel, "Ø20"), 25, 450);
    const load = name === "RC.SEC.MCR" ? [(Math.atan2(My, Mx) * 180) / Math.PI] : [Mx, My];
    return evaluate(name, section, N, ...load, code);
  };
  const moments = fc.record({ x: between(-30, 30), y: between(-80, 80) });
  const same = (radians, mirror, N, moment, code) => {
    const place = ({ x, y }) => turned(radians)({ x: mirror * x, y });
    for (const name of ["RC.SEC.WK", "RC.SEC.MCR"]) {
      expectSameCell(
        call(name, place, N, moment, code),
        call(name, (point) => point, N, moment, code),
      );
    }
  };
  fc.assert(fc.property(between(0, 7), fc.constantFrom(1, -1), between(0, 300), moments, CODES, same), {
    ...RUNS,
    numRuns: 100,
  });
});

test.each([
  ["300x600 | bottom 4Ø20; top 2Ø16", 90, 8],
  ["1000x200 | bottom Ø12/15 at 30", 25, 30],
  ["T 300x600 flange 900x150 | bottom 4Ø20; bottom 2Ø20 at 90; top 6Ø16", 150, 30],
  ["400x400 | perimeter 4Ø20", 45, 180],
  ["400x400 | perimeter 12Ø20", 90, 180],
  ["circle 400 | circle 6Ø14", 25, 180],
])("the width of %s moves smoothly as the moment turns", (geometry, M, degrees) => {
  const angles = Array.from({ length: 1001 }, (_, i) => ((i / 500 - 1) * degrees * Math.PI) / 180);
  const [Mx, My] = [Math.cos, Math.sin].map((f) => [angles.map((angle) => M * f(angle))]);
  const [widths] = cells("RC.SEC.WK", sectionText(geometry), 0, Mx, My);
  widths.slice(1).forEach((wk, i) => expectNear(wk, widths[i], 0.04));
});

describe("the effective area", () => {
  test("takes in a second layer, and keeps the cover of the first", () => {
    const found = area("300x900 | bottom 4Ø20; bottom 2Ø20 at 85", 0, 200);
    expectEachNear(found, { AsEff: barsArea(6, 20), hcEff: 2.5 * 55, AcEff: 300 * 137.5, cover: 30, spacing: 220 / 3 });
  });

  test("leaves out skin bars above it", () => {
    expectEachNear(area("300x1200 | bottom 4Ø20; sides 3Ø12; top 2Ø16", 0, 300), {
      AsEff: barsArea(4, 20),
      hcEff: 100,
    });
  });

  test("lies in the web of a T, or in its flange", () => {
    const tee = "T 300x600 flange 900x150 | bottom 4Ø20; top 6Ø16";
    expectEachNear(area(tee, 0, 150), { AcEff: 30000, spacing: 220 / 3 });
    expectEachNear(area(tee, 0, -150), { AcEff: 90000, spacing: 820 / 5, cover: 32 });
  });

  test("takes a bare flange as wide spacing", () => {
    const found = area("T 300x600 flange 900x150 | Ø20 at (-110,260) (0,260) (110,260)", 0, -90, "spacing wideShare");
    expectEachNear(found, { spacing: 2 * 340, wideShare: 1 });
  });

  test("sees no gap across the void between two webs", () => {
    const outline = [0, 200, 200, 800, 800, 1000, 1000, 0].map((x, i) => [x, [0, 0, 450, 450, 0, 0, 600, 600][i]]);
    const section = value(
      "RC.SECTION",
      outline,
      [40, 160, 840, 960].map((x) => [x, 40, "Ø20"]),
      25,
      450,
    );
    expectEachNear(results("AcEff spacing", "RC.SEC.WK", section, 0, 120, 0, null), { AcEff: 40000, spacing: 120 });
  });

  test("is a segment of a circle, with the radial cover and the chord between bars", () => {
    const found = area("circle 1000 | circle 20Ø24 at 70", 0, 600);
    const half = Math.acos(1 - found.hcEff / 500);
    expectEachNear(found, {
      AcEff: 500 ** 2 * (half - Math.sin(2 * half) / 2),
      cover: 58,
      spacing: 860 * Math.sin(Math.PI / 20),
    });
  });

  test("is a triangle at a corner", () => {
    const call = ["RC.SEC.WK", sectionText("400x400 | perimeter 8Ø20"), 0, 50, 50, null];
    const found = results("x hcEff AcEff AsEff cover", ...call);
    const hcEff = (400 * Math.SQRT2 - found.x) / 3;
    expectEachNear(found, { hcEff, AcEff: hcEff ** 2, AsEff: barsArea(1, 20), cover: 30 });
  });

  test("keeps the cover of the stretched face where the sides have less", () => {
    expectEachNear(area("300x800 | Ø20 at (-115,-340) (115,-340)", 0, 60), { cover: 50, hcEff: 150 });
  });

  test("shares a central mesh between the faces of a tie", () => {
    expectNear(area("1000x120 | bottom Ø12/10 at 60", -200, 0, "rhoEff").rhoEff, barsArea(10, 12) / 120000);
  });

  test("covers the sides of a tie that has bars along them", () => {
    const tie = "300x600 | bottom 4Ø16; top 4Ø16; sides 1Ø16";
    expectEachNear(area(tie, -400, 0, "spacing h"), { spacing: 260, h: 300 });
  });

  test("needs the bars' diameters", () => {
    expect(refusal("RC.SEC.WK", sectionText("300x600 | bottom 1200"), 0, 100)).toMatchObject({
      code: "#VALUE!",
      argument: "section",
    });
  });
});
