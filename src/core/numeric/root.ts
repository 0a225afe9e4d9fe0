import { noAnswer } from "../problems";

const MOST_STEPS = 200;

/**
 * A root of `f` between `a` and `b`, to within `tolerance` or the last digits of a double, by Brent's method: it
 * interpolates where that is fast and bisects where it is not. The ends must bracket a change of sign.
 */
export function findRoot(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number = 1e-14 * Math.abs(b - a),
  fa: number = f(a),
  fb: number = f(b),
): number {
  if (fa === 0) return a;
  if (!(Math.sign(fa) * Math.sign(fb) <= 0)) throw noAnswer("noConvergence");
  // b is the best guess, a the one before it, and c lies across the root from b.
  let c = a;
  let fc = fa;
  let step = b - a;
  let earlierStep = step;
  for (let i = 0; i < MOST_STEPS && !Number.isNaN(fb); i++) {
    if (fb > 0 === fc > 0) {
      c = a;
      fc = fa;
      step = earlierStep = b - a;
    }
    if (Math.abs(fc) < Math.abs(fb)) {
      a = b;
      fa = fb;
      b = c;
      fb = fc;
      c = a;
      fc = fa;
    }
    const least = 2 * Number.EPSILON * Math.abs(b) + tolerance / 2;
    const half = (c - b) / 2;
    if (fb === 0 || Math.abs(half) <= least) return b;
    const proposed =
      Math.abs(earlierStep) >= least && Math.abs(fa) > Math.abs(fb) ? interpolated(a, b, c, fa, fb, fc) : NaN;
    const trusted = proposed / half > 0 && proposed / half < 1.5 && Math.abs(proposed) < Math.abs(earlierStep) / 2;
    earlierStep = trusted ? step : half;
    step = trusted ? proposed : half;
    a = b;
    fa = fb;
    b += Math.abs(step) > least ? step : Math.sign(half) * least;
    fb = f(b);
  }
  throw noAnswer("noConvergence");
}

/** The step from b to the root of the secant, or of the inverse parabola where there are three points. */
function interpolated(a: number, b: number, c: number, fa: number, fb: number, fc: number): number {
  if (a === c || fa === fc) return ((a - b) * fb) / (fb - fa);
  return ((a - b) * fb * fc) / ((fa - fb) * (fa - fc)) + ((c - b) * fa * fb) / ((fc - fa) * (fc - fb));
}

/** The root nearest to `start`, give or take a factor of two, and no further from it than `reach`. */
export function rootNear(f: (x: number) => number, start: number, reach: number): number {
  const atStart = f(start);
  for (let step = 1e-12 * reach; step <= reach; step *= 2) {
    const end = [start + step, start - step].find((x) => f(x) * atStart <= 0);
    if (end !== undefined) return findRoot(f, start, end);
  }
  throw noAnswer("noConvergence");
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one peak between `a` and `b` is greatest, by golden section. */
export function findPeak(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance: number = 1e-9 * Math.abs(b - a),
): number {
  let left = b - GOLDEN * (b - a);
  let right = a + GOLDEN * (b - a);
  let atLeft = f(left);
  let atRight = f(right);
  for (let i = 0; i < MOST_STEPS && Math.abs(b - a) > tolerance; i++) {
    if (atLeft < atRight) {
      a = left;
      left = right;
      atLeft = atRight;
      right = a + GOLDEN * (b - a);
      atRight = f(right);
    } else {
      b = right;
      right = left;
      atRight = atLeft;
      left = b - GOLDEN * (b - a);
      atLeft = f(left);
    }
  }
  return atLeft < atRight ? right : left;
}
