import { cells, expectNear, refusal, value } from "../../support/formulas";

const section = (shape, bars) => `${shape} | ${bars} | C25/30 | B450C`;

/** The bar centres as `x,y`, to 0.1 mm, from the bottom left. */
function places(shape, bars) {
  const centres = cells("RC.SEC.OUTLINE", section(shape, bars), null, "bars");
  const rounded = centres.map((point) => point.map((at) => Math.round(10 * at) / 10 + 0));
  return rounded.sort((a, b) => a[1] - b[1] || a[0] - b[0]).join(" ");
}

const T = "T 300x600 flange 900x150";

test.each([
  ["300x600", "bottom 3Ø20; top 1Ø16 at 50", "-110,-260 0,-260 110,-260 0,250"],
  ["300x600", "bottom 2Ø20 at 90", "-60,-210 60,-210"],
  ["300x600", "inf 2Ø20 a 90 bordo 40", "-110,-210 110,-210"],
  ["400x700", "sides 1Ø14", "-160,0 160,0"],
  ["300x600", "bottom 1Ø20; bottom 1Ø20 at 110; parete 2Ø12", "0,-260 0,-190 -110,-40 110,-40 -110,110 110,110"],
  ["1000x200", "bottom Ø12/25 at 30", "-375,-70 -125,-70 125,-70 375,-70"],
  ["200x680", "sides Ø10/20", "-60,-100 60,-100 -60,100 60,100"],
  ["400x400", "perimeter 8Ø16", "-160,-160 0,-160 160,-160 -160,0 160,0 -160,160 0,160 160,160"],
  ["400x400", "perimeter 6Ø16", "-160,-160 0,-160 160,-160 -160,160 0,160 160,160"],
  ["300x680", "perimeter 8Ø16", "-110,-300 110,-300 -110,-100 110,-100 -110,100 110,100 -110,300 110,300"],
  ["circle 400", "circle 3Ø14", "0,-160 -138.6,80 138.6,80"],
  ["circle 400", "perimeter 4Ø14 at 50", "0,-150 -150,0 150,0 0,150"],
  ["400x600", "cerchio 2Ø14", "0,-160 0,160"],
  [T, "bottom 2Ø20; top 3Ø12", "-110,-260 110,-260 -410,260 0,260 410,260"],
  [T, "top 2Ø16 in web", "-110,260 110,260"],
  [T, "sup 2Ø16 a 50 nell'anima; sides 1Ø12", "-110,-5 110,-5 -100,250 100,250"],
  [T, "perimeter 8Ø12", "-110,-260 110,-260 -410,190 -110,190 110,190 410,190 -410,260 410,260"],
  ["inverted T 300x600 flange 900x150", "bottom 2Ø20; top 2Ø12", "-410,-260 410,-260 -110,260 110,260"],
  ["L 300x600 flange 700x150", "bottom 2Ø20; top 2Ø12", "-310,-260 -90,-260 -310,260 310,260"],
  ["L 300x600 flange 700x150", "perimeter 6Ø12", "-310,-260 -90,-260 -90,190 310,190 -310,260 310,260"],
  ["I 200x800 flange 600x150 flange 400x200", "bottom 2Ø20; top 2Ø12", "-160,-360 160,-360 -260,360 260,360"],
  ["box 600x800 wall 150", "bottom 4Ø20 at 200 edge 40", "-260,-200 -190,-200 190,-200 260,-200"],
  ["polygon (0, 0) (0, 400) (300, 0)", "perimeter 3Ø12 at 50", "50,50 200,50 50,250"],
])("%s with %s", (shape, bars, expected) => expect(places(shape, bars)).toBe(expected));

test("a row that cannot be shared between two webs is refused", () => {
  expect(refusal("RC.SEC.PROPS", section("box 600x800 wall 150", "bottom 3Ø20 at 200")).reason).toBe("rowInParts");
});

test("a pitch gives the steel that it gives on a rectangle, whole bars or not", () => {
  expectNear(value("RC.SEC.PROPS", section("1000x200", "bottom Ø12/15"), null, "As"), (113.0973 * 1000) / 150, 1e-6);
  expectNear(value("RC.SEC.PROPS", section("300x200", "top 1200 mm2"), null, "As"), 1200);
});
