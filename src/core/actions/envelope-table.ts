import type { AnalysedSpan } from "./frame";
import { badInput } from "./problems";
import type { SpanEnvelope } from "./span-envelope";

/** A span's two ends and its peak. */
const LEAST_PER_SPAN = 3;

/** Evenly spaced, but for the one nearest to the greatest moment, which moves onto it. */
function stationsOf(envelope: SpanEnvelope, count: number): number[] {
  const { length } = envelope;
  const stations = Array.from({ length: count }, (_, i) => length * (i / (count - 1)));
  const peak = envelope.peakPlace();
  const nearest = Math.round((peak / length) * (count - 1));
  if (peak > 0 && peak < length) stations[Math.min(Math.max(nearest, 1), count - 2)] = peak;
  return stations;
}

/** Exactly `points` rows of x, Mmin, Mmax, Vmin, Vmax, shared among the spans by length. An inner support has two. */
export function envelopeTable(spans: readonly AnalysedSpan[], points: number): number[][] {
  const least = LEAST_PER_SPAN * spans.length;
  if (points < least) throw badInput("tooFewStations", "points", { least });
  const last = spans[spans.length - 1];
  const spareUpTo = (x: number): number => Math.round(((points - least) * x) / (last.start + last.envelope.length));
  return spans.flatMap(({ start, envelope }) => {
    const count = LEAST_PER_SPAN + spareUpTo(start + envelope.length) - spareUpTo(start);
    return stationsOf(envelope, count).map((x) => [
      start + x,
      envelope.moment(x, -1),
      envelope.moment(x, 1),
      envelope.shear(x, -1),
      envelope.shear(x, 1),
    ]);
  });
}
