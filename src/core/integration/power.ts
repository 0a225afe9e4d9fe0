import { gaussRule } from "../numeric/gauss";

/** Where s varies by less than this fraction, the closed form cancels, and six Gauss points reach the last digit. */
const NEARLY_CONSTANT = 0.25;
const GAUSS_POINTS = gaussRule(6);

/** The integrals of sⁿ, sⁿ·t and sⁿ·t² for t from 0 to 1, where s ≥ 0 is linear in t. */
export class PowerMoments {
  m0 = 0.5;
  m1 = 0.5;
  m2 = 0.5;

  set(from: number, to: number, n: number): void {
    const rise = to - from;
    if (n === 2) {
      const constant = from * from;
      const linear = 2 * from * rise;
      const square = rise * rise;
      this.m0 = constant + linear * 0.5 + square * (1 / 3);
      this.m1 = constant * 0.5 + linear * (1 / 3) + square * 0.25;
      this.m2 = constant * (1 / 3) + linear * 0.25 + square * 0.2;
    } else if (Math.abs(rise) <= NEARLY_CONSTANT * Math.max(from, to, Number.EPSILON)) this.setByGauss(from, rise, n);
    else this.setByParts(from, to, n);
  }

  private setByParts(from: number, to: number, n: number): void {
    const rise = to - from;
    const end = to ** (n + 1);
    const start = from ** (n + 1);
    const once = (end - start) / ((n + 1) * rise);
    const twice = (end * to - start * from) / ((n + 2) * rise);
    const thrice = (end * to * to - start * from * from) / ((n + 3) * rise);
    this.m0 = once;
    this.m1 = (twice - from * once) / rise;
    this.m2 = (thrice - 2 * from * twice + from * from * once) / (rise * rise);
  }

  private setByGauss(from: number, rise: number, n: number): void {
    this.m0 = this.m1 = this.m2 = 0;
    for (const { at, weight } of GAUSS_POINTS) {
      const term = weight * (from + rise * at) ** n;
      this.m0 += term;
      this.m1 += term * at;
      this.m2 += term * at * at;
    }
  }
}
