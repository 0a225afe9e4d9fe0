import { momentCurvature } from "../curvature/curve";
import { findPeak, findRoot } from "../numeric/root";
import type { Direction } from "../section/direction";
import type { Section } from "../section/section";
import { checkNotCrushed, type Column, creepOf } from "./column";
import type { SecondOrder } from "./nominal-curvature";
import { noAnswer } from "./problems";

/** Curvatures tried, crowded towards zero, where a very slender column has its only equilibrium. */
const STEPS = 40;

/** Creep stretches every strain of the concrete's law. EN 1992-1-1 §5.8.6(4). */
function crept(section: Section, phiEf: number): Section {
  const { concrete } = section;
  const { epsC2, epsC3, epsCu } = concrete;
  const stretch = 1 + phiEf;
  return {
    ...section,
    concrete: { ...concrete, epsC2: epsC2 * stretch, epsC3: epsC3 * stretch, epsCu: epsCu * stretch },
  };
}

/**
 * The column bent as half a sine wave, in equilibrium at mid-height on the section's own moment–curvature curve.
 * With l0²/π² it buckles at Euler's load for as long as the curve is straight.
 */
export function modelColumn(column: Column, direction: Direction, M0: number): SecondOrder {
  const { section, N, l0, settings } = column;
  checkNotCrushed(column);
  const { search, end } = momentCurvature(crept(section, creepOf(settings)), N, direction);
  const deflectionPerCurvature = (l0 / Math.PI) ** 2;
  const carried = (curvature: number): number => search.momentAt(curvature) - N * deflectionPerCurvature * curvature;
  const curvatures = Array.from({ length: STEPS + 1 }, (_, i) => end.x * (i / STEPS) ** 3);
  const moments = curvatures.map(carried);
  const best = moments.indexOf(Math.max(...moments));
  const peak = findPeak(carried, curvatures[Math.max(best - 1, 0)], curvatures[Math.min(best + 1, STEPS)]);
  const M0Rd = carried(peak);
  if (M0 > M0Rd) throw noAnswer("noEquilibrium", "NEd", { M0, M0Rd: Math.max(M0Rd, 0) });
  const enough = curvatures.find((curvature, i) => curvature < peak && moments[i] >= M0) ?? peak;
  const curvature = moments[0] >= M0 ? 0 : findRoot((tried) => Math.min(carried(tried), M0Rd) - M0, 0, enough);
  return { curvature, e2: curvature * deflectionPerCurvature, M0Rd };
}
