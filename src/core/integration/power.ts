import { clamp } from "../numeric/clamp";
import { gaussRule } from "../numeric/gauss";

/** Where s varies by less than this fraction, the closed form cancels, and six Gauss points reach the last digit. */
const NEARLY_CONSTANT = 0.25;
const GAUSS_POINTS = gaussRule(6);

/** The integrals of sⁿ, sⁿ·t and sⁿ·t² for t from 0 to 1, where s, between 0 and 1, is linear in t. */
export class PowerMoments {
  m0 = 0.5;
  m1 = 0.5;
  m2 = 0.5;

  set(from: number, to: number, n: number): void {
    if (n !== 2) return this.setAnyPower(from, to, n);
    const ends = from * to;
    const start = from * from;
    const end = to * to;
    this.m0 = (start + ends + end) * (1 / 3);
    this.m1 = (start + 2 * ends + 3 * end) * (1 / 12);
    this.m2 = (start + 3 * ends + 6 * end) * (1 / 30);
  }

  private setAnyPower(givenFrom: number, givenTo: number, n: number): void {
    // Rounding can leave an end a hair outside the curved part of the law.
    const from = clamp(givenFrom, 0, 1);
    const to = clamp(givenTo, 0, 1);
    if (Math.abs(to - from) > NEARLY_CONSTANT * Math.max(from, to, Number.EPSILON)) this.setByParts(from, to, n);
    else this.setByGauss(from, to - from, n);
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
