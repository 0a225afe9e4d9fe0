import { barArea, barCount, type BarGroup, type Reinforcement, reinforcementOf } from "../section/reinforcement";
import { passes } from "../utilisation";
import { noAnswer } from "./problems";
import type { SeismicSettings } from "./seismic";

interface BarWishes extends SeismicSettings {
  /** The sizes in stock, smallest first. */
  readonly diameters?: readonly number[];
  readonly layers?: number;
  /** From the side to the outer bar's surface. */
  readonly cover?: number;
  /** Greatest size of the aggregate. */
  readonly aggregate?: number;
}

/** The room for one face's bars. */
interface Room {
  /** Between the covers. Undefined where the width was not given. */
  readonly width: number | undefined;
  readonly layers: number;
  readonly aggregate: number;
}

const USUAL_DIAMETERS = [12, 14, 16, 18, 20, 22, 24, 26];
const ALL_DIAMETERS = [...USUAL_DIAMETERS, 28, 30, 32];

/** The least bar that NTC 2018 §7.4.6.2.1 admits at the corners, and on which the hoops' pitch then rests. */
export const LEAST_SEISMIC_BAR = 14;

/** Two sizes on one face differ by no more, unless they are neighbours in the stock. */
const GREATEST_SIZE_STEP = 4;
const GREATEST_BAR_PITCH = 350;

/** Without a width: six bars, or as many as it takes of the largest size. */
const USUAL_COUNT = 6;

/** EN 1992-1-1 §8.2(2). */
function leastGap(phi: number, aggregate: number): number {
  return Math.max(phi, aggregate + 5, 20);
}

/** The gap between the bars of the fullest layer, with the larger size first in `groups`. */
function gapOf(groups: readonly BarGroup[], width: number, layers: number): number {
  const inLayer = Math.max(Math.ceil(barCount(groups) / layers), 2);
  const larger = Math.min(groups[0].count, inLayer);
  return (width - larger * groups[0].phi - (inLayer - larger) * (groups[1]?.phi ?? 0)) / (inLayer - 1);
}

/**
 * For each number of larger bars, the fewest smaller ones that complete the area. The larger ones take the corners,
 * and only one size may have an odd count, whose last bar stands on the axis.
 */
function* mixes(As: number, large: number, small: number, leastCount: number): Generator<BarGroup[]> {
  const alone = Math.max(Math.ceil(As / barArea(large) - 1e-9), leastCount);
  if (small === large) yield [{ count: alone, phi: large }];
  for (let count = 2; small < large && count < alone; count++) {
    const needed = Math.max(Math.ceil((As - count * barArea(large)) / barArea(small) - 1e-9), leastCount - count);
    yield [
      { count, phi: large },
      { count: needed + ((count * needed) % 2), phi: small },
    ];
  }
}

function lightest(As: number, stock: readonly number[], { width, layers, aggregate }: Room): Reinforcement | undefined {
  const leastCount = Math.max(Math.ceil((width ?? 0) / GREATEST_BAR_PITCH) + 1, 2);
  const mostCount = Math.max(USUAL_COUNT, Math.ceil(As / barArea(stock[stock.length - 1])));
  const fits = (groups: readonly BarGroup[]): boolean =>
    width === undefined
      ? barCount(groups) <= mostCount
      : passes(leastGap(groups[0].phi, aggregate) / Math.max(gapOf(groups, width, layers), 0));
  let best: Reinforcement | undefined;
  // Largest first, so that of two equal areas the one with fewer bars stays.
  for (let i = stock.length - 1; i >= 0; i--) {
    for (let j = i; j >= 0 && (j >= i - 1 || stock[i] - stock[j] <= GREATEST_SIZE_STEP); j--) {
      for (const groups of mixes(As, stock[i], stock[j], leastCount)) {
        const bars = reinforcementOf(groups);
        if ((!best || !passes(best.area / bars.area)) && fits(groups)) best = bars;
      }
    }
  }
  return best;
}

/** No face of a real member has more; it also bounds the search. */
const GREATEST_AREA = 2e5;

/** The lightest symmetric bars, of two sizes at most, that give `As` and fit in the width `b`. */
export function chooseBars(As: number, b: number | undefined, wishes: BarWishes): Reinforcement {
  const { diameters, layers = 1, cover = 40, aggregate = 20, seismic = "none" } = wishes;
  const room = { width: b === undefined ? undefined : b - 2 * cover, layers, aggregate };
  for (const sizes of diameters ? [diameters] : [USUAL_DIAMETERS, ALL_DIAMETERS]) {
    const stock = sizes.filter((phi) => seismic === "none" || phi >= LEAST_SEISMIC_BAR);
    if (stock.length === 0) throw noAnswer("noSeismicBars", "diameters", { least: LEAST_SEISMIC_BAR });
    const bars = As <= GREATEST_AREA ? lightest(As, stock, room) : undefined;
    if (bars) return bars;
  }
  throw noAnswer("noBarsFit", "As", { layers, cover });
}
