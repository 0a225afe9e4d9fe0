import { badInput } from "./geometry-problems";
import { barArea, type Reinforcement } from "./reinforcement";
import type { Bar } from "./section";

export const MOST_BARS = 2_000;

/** A bare area is laid as this many equal bars. */
const BARS_FOR_AN_AREA = 5;

export type BarSize = Pick<Bar, "area" | "phi">;

export function checkBarCount(count: number): void {
  if (count > MOST_BARS) throw badInput("tooManyBars", "bars", { most: MOST_BARS });
}

/**
 * The bars of a group, thickest first. A pitch gives the steel of `length` over the pitch, as on a rectangle, shared
 * among the nearest whole number of bars. `endsTaken` is for a run between two bars of other groups.
 */
export function barSizes({ area, groups }: Reinforcement, length: number, endsTaken = false): BarSize[] {
  if (!groups.length) return new Array<BarSize>(BARS_FOR_AN_AREA).fill({ area: area / BARS_FOR_AN_AREA });
  const sizes: BarSize[] = [];
  for (const { count, phi, pitch } of [...groups].sort((a, b) => b.phi - a.phi)) {
    const exact = pitch ? (count * (length - (endsTaken ? pitch : 0))) / 1000 : count;
    const whole = exact > 0 ? Math.max(Math.round(exact), 1) : 0;
    checkBarCount(sizes.length + whole);
    for (let i = 0; i < whole; i++) sizes.push({ area: barArea(phi) * (exact / whole), phi });
  }
  return sizes;
}

/** In pairs from the ends inwards, so that a row is symmetric wherever its bars allow. */
export function mirrored(sizes: readonly BarSize[]): BarSize[] {
  const [pairs, odd]: BarSize[][] = [[], []];
  for (let i = 0; i < sizes.length; i++) {
    if (sizes[i].area === sizes[i + 1]?.area) pairs.push(sizes[i++]);
    else odd.push(sizes[i]);
  }
  return [...pairs, ...odd, ...[...pairs].reverse()];
}

/** Each size spread evenly among the others, from the thickest. */
export function alternated(sizes: readonly BarSize[]): BarSize[] {
  const ranked = [...new Set(sizes.map(({ area }) => area))].flatMap((area) =>
    sizes.filter((size) => size.area === area).map((size, i, equal) => ({ size, rank: i / equal.length })),
  );
  return ranked.sort((a, b) => a.rank - b.rank).map(({ size }) => size);
}
