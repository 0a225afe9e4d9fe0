import type { Concrete } from "../materials/concrete";
import { type Steel, steelStress } from "../materials/steel";
import type { Rectangle } from "../section/rectangle";
import { lawExponent, peakStrain, peakStress } from "./response";

/** With the top at εcu, the concrete gives `fill`·b·x times its peak stress. */
function fillOf(concrete: Concrete): number {
  if (concrete.law === "block") return concrete.blockDepth;
  return 1 - peakStrain(concrete) / concrete.epsCu / (lawExponent(concrete) + 1);
}

/** The depth of that force, over x. */
function centreOf(concrete: Concrete, fill: number): number {
  if (concrete.law === "block") return fill / 2;
  const curved = peakStrain(concrete) / concrete.epsCu;
  const n = lawExponent(concrete);
  return 1 - (0.5 - (curved * curved) / ((n + 1) * (n + 2))) / fill;
}

/** Of the steel's law at a strain. */
function slopeAt({ epsYd, Es, hardeningModulus }: Steel, strain: number): number {
  return Math.abs(strain) < epsYd ? Es : hardeningModulus;
}

function barForce({ concrete, steel }: Rectangle, area: number, depth: number, x: number): number {
  return area * steelStress(steel, concrete.epsCu * (1 - depth / x));
}

/** The rise of that force with −1/x, on the branch of the law that holds at x. */
function barStiffness({ concrete, steel }: Rectangle, area: number, depth: number, x: number): number {
  return area * slopeAt(steel, concrete.epsCu * (1 - depth / x)) * concrete.epsCu * depth;
}

function steelForce(rectangle: Rectangle, x: number): number {
  const { h, d1, d2, top, bottom } = rectangle;
  return barForce(rectangle, top.area, d2, x) + barForce(rectangle, bottom.area, h - d1, x);
}

/** The top crushes with the neutral axis in the section. Equilibrium is a quadratic in x. */
function crushingMoment(rectangle: Rectangle, N: number): number {
  const { b, h, d1, d2, top, bottom, concrete, steel } = rectangle;
  const { epsCu } = concrete;
  const d = h - d1;
  const fill = fillOf(concrete);
  const perDepth = fill * b * peakStress(concrete);
  let low = (d * epsCu) / (epsCu + steel.epsUd);
  let high = h;
  if (
    bottom.area === 0 ||
    N < perDepth * low + steelForce(rectangle, low) ||
    N > perDepth * h + steelForce(rectangle, h)
  )
    return NaN;
  for (let yielding = 0; yielding < 4; yielding++) {
    const x = ((yielding < 2 ? d : d2) * epsCu) / (epsCu + (yielding % 2 ? steel.epsYd : -steel.epsYd));
    if (!(x > low && x < high)) continue;
    if (perDepth * x + steelForce(rectangle, x) < N) low = x;
    else high = x;
  }
  const middle = (low + high) / 2;
  const stiffness = barStiffness(rectangle, top.area, d2, middle) + barStiffness(rectangle, bottom.area, d, middle);
  // perDepth·x − stiffness/x = rest, solved in the form that does not cancel.
  const rest = N - steelForce(rectangle, middle) - stiffness / middle;
  const root = Math.sqrt(rest * rest + 4 * perDepth * stiffness);
  const x = rest >= 0 ? (rest + root) / (2 * perDepth) : (2 * stiffness) / (root - rest);
  return (
    perDepth * x * (h / 2 - centreOf(concrete, fill) * x) +
    barForce(rectangle, top.area, d2, x) * (h / 2 - d2) +
    barForce(rectangle, bottom.area, d, x) * (h / 2 - d)
  );
}

/**
 * All is compressed, under the square parabola. With s the share by which the bottom's strain falls short of εc2, the
 * concrete loses a force that grows as s², and a layer's strain is εc2 + s·lean. Equilibrium is a quadratic in s.
 */
function compressedMoment({ b, h, d1, d2, top, bottom, concrete, steel }: Rectangle, N: number): number {
  const { epsC2, sigmaPeak } = concrete;
  if (concrete.law !== "parabola" || concrete.exponent !== 2) return NaN;
  const curved = (h * epsC2) / concrete.epsCu;
  const loss = (b * curved * sigmaPeak) / 3;
  const topLean = (epsC2 * (h - d2 - curved)) / curved;
  const bottomLean = (epsC2 * (d1 - curved)) / curved;
  const topForce = (s: number): number => top.area * steelStress(steel, epsC2 + s * topLean);
  const bottomForce = (s: number): number => bottom.area * steelStress(steel, epsC2 + s * bottomLean);
  const excess = (s: number): number => b * h * sigmaPeak - loss * s * s + topForce(s) + bottomForce(s) - N;
  let low = 0;
  let high = 1;
  if (!(excess(low) > 0 && excess(high) <= 0)) return NaN;
  for (let layer = 0; layer < 2; layer++) {
    const s = (steel.epsYd - epsC2) / (layer ? topLean : bottomLean);
    if (!(s > low && s < high)) continue;
    if (excess(s) > 0) low = s;
    else high = s;
  }
  const middle = (low + high) / 2;
  const steelRise =
    top.area * slopeAt(steel, epsC2 + middle * topLean) * topLean +
    bottom.area * slopeAt(steel, epsC2 + middle * bottomLean) * bottomLean;
  const [left, rise] = [excess(low), steelRise - 2 * loss * low];
  const s = low + (2 * left) / (Math.sqrt(rise * rise + 4 * loss * left) - rise);
  return loss * s * s * (h / 2 - curved / 4) + topForce(s) * (h / 2 - d2) - bottomForce(s) * (h / 2 - d1);
}

/**
 * MRd in closed form for the usual failures, solved between the states at which a layer yields.
 * NaN for any other, which the general search then finds.
 */
export function rectangleMoment(rectangle: Rectangle, N: number): number {
  const crushing = crushingMoment(rectangle, N);
  return Number.isNaN(crushing) ? compressedMoment(rectangle, N) : crushing;
}
