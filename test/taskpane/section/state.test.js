import { exampleForm } from "../../../src/taskpane/section/form";
import { readForm } from "../../../src/taskpane/section/model";
import { stateOf } from "../../../src/taskpane/section/state";

const [b, h] = [300, 600];

/** N and M about the middle, summed from the stresses as they are drawn: kN and kNm. */
function resultants({ concrete, bars, depth }, section, width) {
  const forces = bars.map((bar, i) => [bar.stress * section.bars[i].area, bar.depth]);
  concrete.slice(1).forEach((to, i) => {
    const from = concrete[i];
    const half = (width * (to.depth - from.depth)) / 2;
    forces.push(
      [half * from.stress, (2 * from.depth + to.depth) / 3],
      [half * to.stress, (from.depth + 2 * to.depth) / 3],
    );
  });
  return forces.reduce(([N, M], [F, z]) => [N + F / 1e3, M + (F * (depth / 2 - z)) / 1e6], [0, 0]);
}

const LOADS = [
  [0, 120, 0],
  [600, -90, 0],
  [2000, 30, 0],
  [1500, 0, 0],
  [-200, 30, 0],
  [-200, 0, 0],
];

describe.each([
  ["uls", ""],
  ["uls", "law=block"],
  ["uls", "law=bilinear; hardening=yes"],
  ["uls", "method=allowable"],
  ["rare", ""],
  ["qp", "n=7"],
])("%s %s", (combination, options) => {
  const { inHand } = readForm({ ...exampleForm("en"), options }, "en");

  test.each(LOADS)("the drawn stresses balance N = %d, Mx = %d", (N, Mx, My) => {
    const state = stateOf(inHand, { combination, N, Mx, My }, "en");
    const [drawnN, drawnM] = resultants(state, inHand.section, b);
    const target = state.limit ?? { N, M: Math.abs(Mx) };
    const upwards = Math.round(Math.cos((state.axisAngle * Math.PI) / 180));
    // The parabola is drawn with 24 chords.
    expect(Math.abs(drawnN - target.N)).toBeLessThan(3);
    expect(Math.abs(drawnM * upwards - Math.sign(Mx) * target.M)).toBeLessThan(0.6);
    expect(state.depth).toBeCloseTo(h);
  });
});

test("a moment My compresses the right side", () => {
  const rows = [{ place: "perimeter", bars: "4Ø20", at: "", edge: "" }];
  const { inHand } = readForm({ ...exampleForm("en"), rows }, "en");
  const state = stateOf(inHand, { combination: "rare", N: 100, Mx: 0, My: 40 }, "en");
  expect(state.axisAngle).toBeCloseTo(90);
  const [N, M] = resultants(state, inHand.section, h);
  expect([N, M]).toEqual([expect.closeTo(100), expect.closeTo(40)]);
});
