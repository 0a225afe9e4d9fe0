/** A point of a plane curve, with its parameter. */
export interface Sample {
  readonly at: number;
  readonly x: number;
  readonly y: number;
}

export type Curve = (at: number) => Sample;

/** Points are added in rounds, so that later ones go where the earlier ones bend. The last round may add more. */
const GROWTH = 3;
const LAST_GROWTH = 10;
const MOST_ROUNDS = 12;

/** Points nearer than this fraction of the curve's size are one point. */
const COINCIDENT = 1e-9;

/** A straight stretch still earns a few points, in case its middle hides a bend. */
const LENGTH_WEIGHT = 5e-4;

interface Scale {
  readonly x: number;
  readonly y: number;
}

function scaleOf(samples: readonly Sample[]): Scale {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of samples) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { x: 1 / (right - left || 1), y: 1 / (top - bottom || 1) };
}

function squaredGap(a: Sample, b: Sample, scale: Scale): number {
  const dx = (b.x - a.x) * scale.x;
  const dy = (b.y - a.y) * scale.y;
  return dx * dx + dy * dy;
}

function triangleArea(a: Sample, b: Sample, c: Sample, scale: Scale): number {
  return (Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) * scale.x * scale.y) / 2;
}

/** The parameter can run on while the point stands still, as when every bar has yielded. Those stretches are skipped. */
function isStill(a: Sample, b: Sample, scale: Scale): boolean {
  return squaredGap(a, b, scale) < COINCIDENT * COINCIDENT;
}

/** The first point of each standstill, which is all that a drawing needs, and always the curve's last. */
function distinct(samples: readonly Sample[], scale: Scale): Sample[] {
  const kept = [samples[0]];
  for (let i = 1; i < samples.length; i++) if (!isStill(samples[i - 1], samples[i], scale)) kept.push(samples[i]);
  kept[Math.max(kept.length - 1, 1)] = samples[samples.length - 1];
  return kept;
}

/** Drops the points whose loss changes the shape least. */
function thinned(samples: Sample[], count: number, scale: Scale): Sample[] {
  while (samples.length > count) {
    let [slightest, leastArea] = [1, Infinity];
    for (let i = 1; i < samples.length - 1; i++) {
      const area = triangleArea(samples[i - 1], samples[i], samples[i + 1], scale);
      if (area < leastArea) [slightest, leastArea] = [i, area];
    }
    samples.splice(slightest, 1);
  }
  return samples;
}

/** Adds `extra` points. A stretch cut in n misses 1/n² of its area, so its fair share goes as that area's cube root. */
function refined(curve: Curve, samples: readonly Sample[], extra: number, scale: Scale): Sample[] {
  const middles: Sample[] = [];
  const shares: number[] = [];
  let total = 0;
  for (let i = 1; i < samples.length; i++) {
    const from = samples[i - 1];
    const to = samples[i];
    const middle = isStill(from, to, scale) ? from : curve((from.at + to.at) / 2);
    const share = Math.cbrt(triangleArea(from, middle, to, scale) + LENGTH_WEIGHT * squaredGap(from, to, scale));
    middles.push(middle);
    shares.push(share);
    total += share;
  }
  // Each stretch is one piece already: what it is owed is its share of all the pieces, less that one.
  const perShare = (samples.length - 1 + extra) / total;
  let owed = 0;
  for (let i = 0; i < shares.length; i++) owed += shares[i] = Math.max(shares[i] * perShare - 1, 0);
  if (!(owed > 0)) return [...samples];
  const result = [samples[0]];
  let due = 0;
  let given = 0;
  for (let i = 0; i < shares.length; i++) {
    due += (shares[i] * extra) / owed;
    const pieces = Math.round(due) - given + 1;
    given += pieces - 1;
    const from = samples[i].at;
    const step = (samples[i + 1].at - from) / pieces;
    for (let k = 1; k < pieces; k++) result.push(2 * k === pieces ? middles[i] : curve(from + k * step));
    result.push(samples[i + 1]);
  }
  return result;
}

/**
 * Exactly `count` rows x, y along a curve, densest where it bends. `knots`, in order, are its two ends, its corners,
 * and enough other points to show its size; all are rows if they fit.
 */
export function traceCurve(curve: Curve, knots: readonly Sample[], count: number): number[][] {
  const scale = scaleOf(knots);
  let samples = knots;
  let rows = thinned(distinct(knots, scale), count, scale);
  for (let round = 0; rows.length < count && round < MOST_ROUNDS; round++) {
    const wanted = count <= LAST_GROWTH * rows.length ? count : GROWTH * rows.length;
    samples = refined(curve, samples, wanted - rows.length, scale);
    rows = distinct(samples, scale);
  }
  // Only a curve that has shrunk to a point is still short.
  while (rows.length < count) rows.push(rows[rows.length - 1]);
  return thinned(rows, count, scale).map(({ x, y }) => [x, y]);
}

/** The same for a closed curve, whose last row is its first to the last digit. */
export function traceLoop(curve: Curve, knots: readonly Sample[], count: number): number[][] {
  const rows = traceCurve(curve, knots, count);
  rows[count - 1] = [rows[0][0], rows[0][1]];
  return rows;
}

/** `pieces` + 1 evenly spaced samples. */
export function evenSamples(curve: Curve, from: number, to: number, pieces: number): Sample[] {
  return Array.from({ length: pieces + 1 }, (_, i) => curve(from + ((to - from) * i) / pieces));
}
