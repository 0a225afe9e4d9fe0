import { greatestBy } from "../numeric/lists";
import type { Sense } from "./combination";
import { extreme, inPattern, type Patterns } from "./patterns";
import { trimmedMoment } from "./redistribution";
import { momentAt, shearAt, type SpanState } from "./stiffness";

/** What is done to the moment envelope, in this order. */
interface Adjustments {
  /** The widths of the left and right supports over which hogging is trimmed: 0 for no trimming. */
  readonly widths: readonly [number, number];
  readonly shift: number;
}

/** Where the moment of one load case changes sign, within the span or not. NaN where it does not. */
function zerosOf(state: SpanState): number[] {
  const { q, left } = state;
  const V = shearAt(state, 0);
  if (q === 0) return [-left / V];
  const root = Math.sqrt(V * V + 2 * q * left);
  return [(V - root) / q, (V + root) / q];
}

/** Between the zeros of the additions one pattern governs, and the envelope is its parabola: these are the vertices. */
function verticesOf(patterns: Patterns<SpanState>, sense: Sense): number[] {
  const { length } = patterns.always;
  const zeros = patterns.additions.flatMap(zerosOf).filter((x) => x > 0 && x < length);
  const bounds = [0, ...zeros.sort((a, b) => a - b), length];
  return bounds.slice(1).flatMap((to, i) => {
    const middle = (bounds[i] + to) / 2;
    const governs = (state: SpanState): boolean => sense * momentAt(state, middle) > 0;
    const V = inPattern(patterns, governs, (state) => shearAt(state, middle));
    const x = middle + V / inPattern(patterns, governs, ({ q }) => q);
    return x >= 0 && x <= length ? [x] : [];
  });
}

/** The envelope of one span, exact at any x from its left support. */
export class SpanEnvelope {
  readonly length: number;
  private readonly vertices: Record<Sense, number[]>;
  /** The least moment left at each end by trimming. */
  private readonly trimmed: number[];

  constructor(
    private readonly patterns: Patterns<SpanState>,
    private readonly adjustments: Adjustments,
  ) {
    this.length = patterns.always.length;
    this.vertices = { 1: verticesOf(patterns, 1), [-1]: verticesOf(patterns, -1) };
    this.trimmed = [0, this.length].map((x, end) => {
      const M = this.plainMoment(x, -1);
      return M < 0 ? trimmedMoment(M, this.leastShearSize(x), adjustments.widths[end]) : -Infinity;
    });
  }

  /** The worst moment within the shift of x. The shift stops at the supports. */
  moment(x: number, sense: Sense): number {
    const { shift } = this.adjustments;
    if (shift === 0) return this.unshiftedMoment(x, sense);
    const worst = this.worstPlace(Math.max(x - shift, 0), Math.min(x + shift, this.length), sense);
    return this.unshiftedMoment(worst, sense);
  }

  shear(x: number, sense: Sense): number {
    return extreme(this.patterns, sense, (state) => shearAt(state, x));
  }

  greatestShearSize(x: number): number {
    return Math.max(this.shear(x, 1), -this.shear(x, -1));
  }

  /** Zero where the shear can take either sign. */
  leastShearSize(x: number): number {
    return Math.max(this.shear(x, -1), -this.shear(x, 1), 0);
  }

  /** Where the moment is greatest. */
  peakPlace(): number {
    return this.worstPlace(0, this.length, 1);
  }

  private plainMoment(x: number, sense: Sense): number {
    return extreme(this.patterns, sense, (state) => momentAt(state, x));
  }

  private unshiftedMoment(x: number, sense: Sense): number {
    const M = this.plainMoment(x, sense);
    const end = x < this.length / 2 ? 0 : 1;
    const overSupport = Math.min(x, this.length - x) < this.adjustments.widths[end] / 2;
    return sense < 0 && overSupport ? Math.max(M, this.trimmed[end]) : M;
  }

  private worstPlace(from: number, to: number, sense: Sense): number {
    const places = [from, to, ...this.vertices[sense].filter((x) => x > from && x < to)];
    return greatestBy(places, (x) => sense * this.unshiftedMoment(x, sense));
  }
}
