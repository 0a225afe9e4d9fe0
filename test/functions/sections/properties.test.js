import { evaluate } from "../../../src/functions/evaluate";
import { cells, expectNear, refusal } from "../../support/formulas";

const section = (shape, bars = "") => `${shape} | ${bars} | C25/30 | B450C`;

/** Area, centroid and second moments of rectangles [b, h, x, y], by the parallel-axis theorem. */
function ofRectangles(parts) {
  const sum = (term) => parts.reduce((total, [b, h, x, y]) => total + b * h * term(b, h, x, y), 0);
  const Ac = sum(() => 1);
  const [xG, yG] = [sum((b, h, x) => x) / Ac, sum((b, h, x, y) => y) / Ac];
  const Ix = sum((b, h, x, y) => h ** 2 / 12 + (y - yG) ** 2);
  const Iy = sum((b, h, x) => b ** 2 / 12 + (x - xG) ** 2);
  return { Ac, xG, yG, Ix, Iy, Ixy: sum((b, h, x, y) => (x - xG) * (y - yG)) };
}

function expectProperties(text, expected) {
  const [found] = cells("RC.SEC.PROPS", text, null, [Object.keys(expected)]);
  Object.values(expected).forEach((right, i) => expectNear(found[i], right, 1e-12, 1e-5));
}

// prettier-ignore
test.each([
  ["300x600", ofRectangles([[300, 600, 0, 0]])],
  ["T 300x600 flange 900x150", ofRectangles([[300, 450, 0, -75], [900, 150, 0, 225]])],
  ["T 300x600 flange 300x150", ofRectangles([[300, 600, 0, 0]])],
  ["inverted T 300x600 flange 900x150", ofRectangles([[300, 450, 0, 75], [900, 150, 0, -225]])],
  ["L 300x600 flange 700x150", ofRectangles([[300, 450, -200, -75], [700, 150, 0, 225]])],
  ["I 200x800 flange 600x150 flange 400x200", ofRectangles([[600, 150, 0, 325], [200, 450, 0, 25], [400, 200, 0, -300]])],
  ["box 600x800 wall 150x100", ofRectangles([[600, 100, 0, 350], [600, 100, 0, -350], [150, 600, 225, 0], [150, 600, -225, 0]])],
  ["ring 800/500", { Ac: (Math.PI * (800 ** 2 - 500 ** 2)) / 4, Ix: (Math.PI * (800 ** 4 - 500 ** 4)) / 64, Ixy: 0 }],
])("the gross properties of %s", (shape, expected) => expectProperties(section(shape), expected));

test("Jid is about the centroid of the homogenised section", () => {
  // Ac = 180000 and n·As = 15000, 260 below: the centroid drops by 20.
  const Jid = (300 * 600 ** 3) / 12 + 180000 * 20 ** 2 + 15000 * 240 ** 2;
  expectProperties(section("300x600", "bottom 1000"), { As: 1000, rho: 1 / 180, Aid: 195000, yGid: -20, Jid });
});

describe("RC.SEC.OUTLINE", () => {
  const enclosed = (path) => path.slice(1).reduce((sum, [x, y], i) => sum + (path[i][0] * y - x * path[i][1]) / 2, 0);

  test.each([
    ["300x600", null, 180000, 0],
    ["box 600x800 wall 150", null, 330000, 0],
    ["box 600x800 wall 150", "outer", 480000, 0],
    ["box 600x800 wall 150", "holes", 150000, 0],
    ["circle 400", null, Math.PI * 200 ** 2, 1e-3],
    ["ring 800/500", null, Math.PI * (400 ** 2 - 250 ** 2), 3e-3],
  ])("%s, out=%s, is closed and has 101 rows", (shape, out, area, tolerance) => {
    const path = cells("RC.SEC.OUTLINE", section(shape), null, out);
    expect(path).toHaveLength(101);
    expect(path[100]).toEqual(path[0]);
    expectNear(enclosed(path), area, tolerance);
  });

  test("points sets the rows, and no vertex is dropped to fit", () => {
    expect(cells("RC.SEC.OUTLINE", section("300x600", "bottom 2Ø16"), "points=9", [["outline", "bars"]])).toHaveLength(
      9,
    );
    expect(refusal("RC.SEC.OUTLINE", section("300x600"), "points=4").message).toMatch(/^points = 4: .* 5 rows/);
  });

  test("holes are parted by #N/A, which a chart skips", () => {
    const shape = "polygon (0 0) (900 0) (0 900) hole (90 90) (200 90) (90 200) hole (300 90) (400 90) (300 200)";
    const xs = evaluate("RC.SEC.OUTLINE", section(shape), "points=9", "holes").map(([x]) => x.code ?? x);
    expect(xs).toEqual([90, 200, 90, 90, "#N/A", 300, 400, 300, 300]);
  });
});
