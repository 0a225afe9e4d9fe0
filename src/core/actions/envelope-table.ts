import { clamp } from "../numeric/clamp";
import type { AnalysedSpan } from "./frame";
import { badInput } from "./problems";
import type { SpanEnvelope } from "./span-envelope";

/** Evenly spaced, but for the one nearest to the greatest moment, which moves onto it. */
function stationsOf(envelope: SpanEnvelope, count: number): number[] {
  const { length } = envelope;
  const stations = Array.from({ length: count }, (_, i) => length * (i / (count - 1)));
  const peak = envelope.peakPlace();
  const nearest = Math.round((peak / length) * (count - 1));
  if (count > 2 && peak > 0 && peak < length) stations[clamp(nearest, 1, count - 2)] = peak;
  return stations;
}

/** Exactly `points` rows of x, Mmin, Mmax, Vmin, Vmax, shared among the spans by length. An inner support has two. */
export function envelopeTable(spans: readonly AnalysedSpan[], points: number): number[][] {
  if (points < 2 * spans.length) throw badInput("tooFewStations", "points", { least: 2 * spans.length });
  // Every span has its two ends, and its peak where the rows allow.
  const each = points < 3 * spans.length ? 2 : 3;
  const spare = points - each * spans.length;
  const last = spans[spans.length - 1];
  const spareUpTo = (x: number): number => Math.round((spare * x) / (last.start + last.envelope.length));
  return spans.flatMap(({ start, envelope }) => {
    const count = each + spareUpTo(start + envelope.length) - spareUpTo(start);
    return stationsOf(envelope, count).map((x) => [
      start + x,
      envelope.moment(x, -1),
      envelope.moment(x, 1),
      envelope.shear(x, -1),
      envelope.shear(x, 1),
    ]);
  });
}
