import fc from "fast-check";
import { makeShape, rectangleRing } from "../../src/core/section/shape";
import { circle, polygon, transformed, turned } from "./geometry";
import { between } from "./properties";

/** Each holds the square of side 200 about the origin, where the bars go. */
// prettier-ignore
const SHAPES = [
  (a, b) => [rectangleRing(220 + a, 220 + b)],
  (a) => [circle(0, 0, 150 + a)],
  (a, b) => [circle(0, 200 + a, 450 + a + b / 9), circle(0, 200 + a, 90 + a)],
  (a, b) => [polygon([-110, -110], [200 + a, -110], [200 + a, 110], [110, 110], [110, 200 + b], [-110, 200 + b])],
  (a, b) => [polygon([-110, -110], [110, -110], [110, 120 + b], [150 + a, 120 + b], [150 + a, 250 + b], [-150 - a, 250 + b], [-150 - a, 120 + b], [-110, 120 + b])],
  (a, b) => [polygon([-120, -120], [400 + a, -120], [400 + a, 400 + b], [-120, 400 + b]), polygon([110, 110], [300 + a, 110], [300 + a, 300 + b], [110, 300 + b])],
  (a, b) => [polygon([-300 - a, -110], [300 + b, -110], [0, 400 + a])],
];

const bar = fc.record({
  x: between(-100, 100),
  y: between(-100, 100),
  area: between(1.1, 3.5).map((power) => 10 ** power),
});

/** Rectangles, circles, rings, L, T, boxes and triangles, turned any way, with bars at random. */
export function sections(leastBars) {
  const size = between(0, 900);
  const bars = fc.array(bar, { minLength: leastBars, maxLength: 6 });
  const turn = fc.oneof(fc.constant(0), between(0, 7));
  return fc.tuple(fc.constantFrom(...SHAPES), size, size, bars, turn).map(([rings, a, b, bars, radians]) => {
    const [outline, ...holes] = rings(a, b);
    return transformed({ shape: makeShape(outline, holes), bars }, turned(radians));
  });
}

export const loads = fc.record({ N: between(-1e6, 3e6), Mx: between(-2e8, 2e8), My: between(-2e8, 2e8) });
