/** x and y. A curve gives a fresh one each time, which becomes a row of the result. */
export type Row = number[];

export type Curve = (at: number) => Row;

/** Points are added in rounds, so that later ones go where the earlier ones bend. The last round may add more. */
const GROWTH = 3;
const LAST_GROWTH = 10;
const MOST_ROUNDS = 12;

/** Points nearer than this fraction of the curve's size are one point. */
const COINCIDENT = 1e-9;

/** A straight stretch still earns a few points, in case its middle hides a bend. */
const LENGTH_WEIGHT = 5e-4;

/** One over the extent of the rows along x or y. */
function scaleOf(rows: readonly Row[], axis: number): number {
  let least = Infinity;
  let most = -Infinity;
  for (const row of rows) {
    if (row[axis] < least) least = row[axis];
    if (row[axis] > most) most = row[axis];
  }
  return 1 / (most - least || 1);
}

/** The points found so far along a curve, with their parameters. */
class Trace {
  private rows: Row[];
  private readonly scaleX: number;
  private readonly scaleY: number;

  constructor(
    private readonly curve: Curve,
    private at: readonly number[],
  ) {
    this.rows = at.map(curve);
    this.scaleX = scaleOf(this.rows, 0);
    this.scaleY = scaleOf(this.rows, 1);
  }

  countDistinct(): number {
    const { rows } = this;
    let count = 1;
    for (let i = 1; i < rows.length; i++) if (!this.isStill(rows[i - 1], rows[i])) count++;
    return count;
  }

  /** Adds `extra` points. A stretch cut in n misses 1/n² of its area, so its share goes as that area's cube root. */
  refine(extra: number): void {
    const { at, rows, curve } = this;
    const stretches = rows.length - 1;
    const middles = new Array<Row>(stretches);
    const shares = new Array<number>(stretches);
    let total = 0;
    for (let i = 0; i < stretches; i++) {
      const from = rows[i];
      const to = rows[i + 1];
      middles[i] = this.isStill(from, to) ? from : curve((at[i] + at[i + 1]) / 2);
      total += shares[i] = Math.cbrt(this.area(from, middles[i], to) + LENGTH_WEIGHT * this.squaredGap(from, to));
    }
    // Each stretch is one piece already: what it is owed is its share of all the pieces, less that one.
    let owed = 0;
    for (let i = 0; i < stretches; i++) owed += shares[i] = Math.max((shares[i] * (stretches + extra)) / total - 1, 0);
    if (!(owed > 0)) return;
    const newAt = new Array<number>(rows.length + extra);
    const newRows = new Array<Row>(rows.length + extra);
    let due = 0;
    let next = 0;
    for (let i = 0; i < stretches; i++) {
      due += (shares[i] * extra) / owed;
      const pieces = Math.round(due) + i + 1 - next;
      const step = (at[i + 1] - at[i]) / pieces;
      for (let k = 0; k < pieces; k++, next++) {
        newAt[next] = at[i] + k * step;
        newRows[next] = k === 0 ? rows[i] : 2 * k === pieces ? middles[i] : curve(newAt[next]);
      }
    }
    newAt[next] = at[stretches];
    newRows[next] = rows[stretches];
    this.at = newAt;
    this.rows = newRows;
  }

  /** Ends the trace. Of each standstill it keeps the first point, and always the curve's last. */
  finish(count: number): Row[] {
    const { rows } = this;
    const last = rows[rows.length - 1];
    let kept = 1;
    for (let i = 1, before = rows[0]; i < rows.length; i++) {
      const row = rows[i];
      if (!this.isStill(before, row)) rows[kept++] = row;
      before = row;
    }
    rows.length = Math.max(kept - 1, 1);
    // Only a curve that has shrunk to a point is still short.
    while (rows.length < count - 1) rows.push([...last]);
    rows.push(last);
    while (rows.length > count) rows.splice(this.slightest(), 1);
    return rows;
  }

  /** The point whose loss changes the shape least. */
  private slightest(): number {
    const { rows } = this;
    let [slightest, leastArea] = [1, Infinity];
    for (let i = 1; i < rows.length - 1; i++) {
      const area = this.area(rows[i - 1], rows[i], rows[i + 1]);
      if (area < leastArea) [slightest, leastArea] = [i, area];
    }
    return slightest;
  }

  /** The parameter can run on while the point stands still, as when every bar has yielded. */
  private isStill(a: Row, b: Row): boolean {
    return this.squaredGap(a, b) < COINCIDENT * COINCIDENT;
  }

  private squaredGap(a: Row, b: Row): number {
    const dx = (b[0] - a[0]) * this.scaleX;
    const dy = (b[1] - a[1]) * this.scaleY;
    return dx * dx + dy * dy;
  }

  private area(a: Row, b: Row, c: Row): number {
    return (Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) * this.scaleX * this.scaleY) / 2;
  }
}

/**
 * Exactly `count` rows along a curve, densest where it bends. `knots`, in order, are the parameters of its two ends,
 * its corners, and enough other points to show its size; all are rows if they fit.
 */
export function traceCurve(curve: Curve, knots: readonly number[], count: number): Row[] {
  const trace = new Trace(curve, knots);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const found = trace.countDistinct();
    if (found >= count) break;
    trace.refine((count <= LAST_GROWTH * found ? count : GROWTH * found) - found);
  }
  return trace.finish(count);
}

/** The same for a closed curve, whose last row is its first to the last digit. */
export function traceLoop(curve: Curve, knots: readonly number[], count: number): Row[] {
  const rows = traceCurve(curve, knots, count);
  rows[count - 1] = [rows[0][0], rows[0][1]];
  return rows;
}

/** The ends of `pieces` equal pieces of the stretch from 0 to `end`. */
export function evenKnots(end: number, pieces: number): number[] {
  return Array.from({ length: pieces + 1 }, (_, i) => (end * i) / pieces);
}

/** A closed curve with no known corners, by an angle from 0 to `fullTurn`. Few rows start from the quarters alone. */
export function traceTurn(curve: Curve, fullTurn: number, count: number): Row[] {
  return traceLoop(curve, evenKnots(fullTurn, count > 40 ? 16 : 4), count);
}
