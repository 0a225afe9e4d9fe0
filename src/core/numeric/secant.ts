const MOST_STEPS = 300;

/** A residual this many times the tolerance is rounding noise, once the bracket can shrink no further. */
const NOISE = 1e5;

/**
 * Finds where a function rises through zero, from a guess: secant steps inside a bracket, bisection when they leave
 * it or stall. The ends are never evaluated. The slope is kept, so that the next, nearby, problem starts warm.
 */
export class RisingRoot {
  constructor(public slope: number) {}

  /**
   * The root, at which `f` was evaluated last; NaN if there is none between `low` and `high`.
   * `f` may give ±Infinity where it knows only the side.
   */
  solve(f: (x: number) => number, low: number, high: number, guess: number, tolerance: number): number {
    let x = guess;
    let fx = f(x);
    let least = Infinity;
    let stalls = 0;
    for (let i = 0; i < MOST_STEPS; i++) {
      const size = Math.abs(fx);
      if (size <= tolerance) return x;
      if (fx < 0) low = x;
      else if (fx > 0) high = x;
      else return NaN;
      if (size < least / 2) {
        least = size;
        stalls = 0;
      } else stalls++;
      let next = x - fx / this.slope;
      if (!(next > low && next < high) || (stalls > 1 && stalls % 2 === 0)) next = (low + high) / 2;
      if (next === low || next === high) return size <= NOISE * tolerance ? x : NaN;
      const fNext = f(next);
      const slope = (fNext - fx) / (next - x);
      // On a flat stretch the steps grow until they leave it.
      this.slope = slope > 0 && slope < Infinity ? slope : this.slope / 4;
      x = next;
      fx = fNext;
    }
    return NaN;
  }
}
