import { steelStress } from "../materials/steel";
import { ABOUT_X, type Direction, directionOfMoment } from "../section/direction";
import type { StrainPlane } from "../section/section";
import type { Point } from "../section/shape";
import { type CentredSection, lawExponent, peakStrain, peakStress } from "./response";

/** Strains that differ by less than this are on the same side of a limit. */
const SAME_STRAIN = 1e-12;

/** A bar within this many mm of the centroid's level is on it. */
const ON_AXIS = 1e-6;

export function strainAt({ e0, kx, ky }: StrainPlane, { x, y }: Point): number {
  return e0 + kx * y + ky * x;
}

/** A plane of strains as an engineer reads it. Depths run from the most compressed fibre, square to the axis. */
export interface StrainDiagram {
  /** Towards the compressed side. */
  readonly side: Direction;
  readonly h: number;
  /** Infinite under a uniform strain; negative where all is stretched. */
  readonly x: number;
  /** The most and the least compressed fibre, positive in compression. */
  readonly epsC: number;
  readonly epsFar: number;
  /** The most stretched bar, positive in tension, and the most compressed, positive in compression. */
  readonly bars?: { readonly d: number; readonly epsS: number; readonly epsS1: number };
}

export function strainDiagram({ zone, bars }: CentredSection, { e0, kx, ky }: StrainPlane): StrainDiagram {
  const curvature = Math.hypot(kx, ky);
  const side = curvature > 0 ? directionOfMoment(kx, ky) : ABOUT_X;
  zone.turn(side.cos, side.sin);
  const { top, bottom } = zone;
  const levels = bars.map(({ x, y }) => x * side.sin + y * side.cos);
  const [lowest, highest] = [Math.min(...levels), Math.max(...levels)];
  const epsC = e0 + curvature * top;
  return {
    side,
    h: top - bottom,
    x: epsC / curvature,
    epsC,
    epsFar: e0 + curvature * bottom,
    bars: bars.length
      ? { d: top - lowest, epsS: -(e0 + curvature * lowest), epsS1: e0 + curvature * highest }
      : undefined,
  };
}

/**
 * The field of failure: 1 all stretched; 2 steel at εud; 3 concrete at εcu with the steel yielded; 4 not yielded;
 * 5 all bars compressed; 6 all concrete compressed.
 */
export function failureField(section: CentredSection, plane: StrainPlane): number {
  const { epsC, epsFar, bars } = strainDiagram(section, plane);
  if (epsFar > SAME_STRAIN) return 6;
  if (!bars) return 5;
  if (epsC < section.concrete.epsCu - SAME_STRAIN) return epsC > 0 ? 2 : 1;
  if (bars.epsS >= section.steel.epsYd) return 3;
  return bars.epsS >= 0 ? 4 : 5;
}

export interface BarResultants {
  /** The force in the bars of the compressed half, and in the others, positive in compression. */
  readonly Ns1: number;
  readonly Ns: number;
  readonly Mx: number;
  readonly My: number;
}

export function barResultants({ bars, steel }: CentredSection, plane: StrainPlane, side: Direction): BarResultants {
  const sums = { Ns1: 0, Ns: 0, Mx: 0, My: 0 };
  for (const bar of bars) {
    const force = bar.area * steelStress(steel, strainAt(plane, bar));
    sums[bar.x * side.sin + bar.y * side.cos > ON_AXIS ? "Ns1" : "Ns"] += force;
    sums.Mx += force * bar.y;
    sums.My += force * bar.x;
  }
  return sums;
}

/** The concrete's stress at the most compressed fibre. */
export function topStress({ concrete }: CentredSection, { epsC }: StrainDiagram): number {
  if (epsC <= 0) return 0;
  const shortfall = concrete.law === "block" ? 0 : Math.max(1 - epsC / peakStrain(concrete), 0);
  return peakStress(concrete) * (1 - shortfall ** lawExponent(concrete));
}
