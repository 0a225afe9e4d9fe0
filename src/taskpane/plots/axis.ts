import { clamp } from "../../core/numeric/clamp";

export type Range = readonly [number, number];

export interface Axis {
  /** From a value to pixels. */
  readonly place: (value: number) => number;
  readonly ticks: readonly number[];
  readonly decimals: number;
}

/** The range of the values and zero, with a margin on each side that has any. */
export function rangeOf(values: readonly number[]): Range {
  const least = values.reduce((a, b) => Math.min(a, b), 0);
  const most = values.reduce((a, b) => Math.max(a, b), 0);
  if (least === most) return [-1, 1];
  const margin = 0.06 * (most - least);
  return [least < 0 ? least - margin : 0, most > 0 ? most + margin : 0];
}

/** The range widened about its middle. */
export function widened([least, most]: Range, span: number): Range {
  return [(least + most - span) / 2, (least + most + span) / 2];
}

/** Ticks at 1, 2 or 5 times a power of ten, at least `gap` pixels apart. */
export function axisOf([least, most]: Range, [from, to]: Range, gap: number): Axis {
  const rough = ((most - least) * gap) / Math.abs(to - from);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(least / step);
  return {
    place: (value) => Math.round(10 * (from + ((value - least) * (to - from)) / (most - least))) / 10,
    ticks: Array.from({ length: Math.floor(most / step) - first + 1 }, (_, i) => (first + i) * step),
    decimals: clamp(-Math.floor(Math.log10(step) + 1e-9), 0, 20),
  };
}
