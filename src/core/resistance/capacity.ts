import { findPeak, findRoot } from "../numeric/root";
import { type Direction, momentAlong, opposite } from "../section/direction";
import type { Forces } from "../section/section";
import { noAnswer } from "./problems";
import { axialLimits, type BoundaryPoint, forcesAlong, scaled, type Surface } from "./surface";

/** The utilisation up to which a load is inside, so that a face of the boundary at constant N counts as carried. */
const ON_BOUNDARY = 1 + 1e-10;

/** N may pass an axial limit by this fraction, as it does when the limit itself comes back through kN. */
const ROUNDING = 1e-12;

/** A point inside the surface at N, on the way to one of its tips. N beyond them is refused. */
export function pointInsideAt(surface: Surface, N: number): Forces {
  const [least, greatest] = surface.tips();
  if (N < least.N * (1 + ROUNDING) || N > greatest.N * (1 + ROUNDING)) {
    throw noAnswer("beyondAxialLimits", "NEd", { ...axialLimits(surface) });
  }
  const tip = N < 0 ? least : greatest;
  return { ...scaled(tip, N / tip.N), N };
}

/** No moment on the surface is as great as this. */
function momentBound(surface: Surface, direction: Direction): number {
  const { min, max } = axialLimits(surface);
  const outside = (M: number): boolean =>
    [min, 0, max / 2, max].every((N) =>
      [M, -M].every((moment) => surface.utilisation(forcesAlong(N, moment, direction)) > 4),
    );
  let bound = 4 * (max - min) * surface.lever;
  while (!outside(bound)) bound *= 4;
  return bound;
}

/** How far one can go from a point inside, with N constant, before leaving the surface. */
export function distanceToBoundary(surface: Surface, from: Forces, { cos, sin }: Direction): number {
  const excess = (distance: number): number =>
    surface.utilisation({ N: from.N, Mx: from.Mx + distance * cos, My: from.My + distance * sin }) - ON_BOUNDARY;
  const { min, max } = axialLimits(surface);
  let outside = (max - min) * surface.lever;
  while (excess(outside) <= 0) outside *= 2;
  const atStart = excess(0);
  return atStart >= 0 ? 0 : findRoot(excess, 0, outside, 1e-13 * outside, atStart);
}

/** A moment along a direction that is carried with N: the utilisation has one trough along any straight line. */
function carriedMoment(surface: Surface, N: number, direction: Direction): number {
  const utilisationAt = (M: number): number => surface.utilisation(forcesAlong(N, M, direction));
  const near = momentAlong(pointInsideAt(surface, N), direction);
  const guess = [near, 0].find((M) => utilisationAt(M) <= ON_BOUNDARY);
  if (guess !== undefined) return guess;
  const bound = momentBound(surface, direction);
  const best = findPeak((M) => -utilisationAt(M), -bound, bound, 1e-13 * bound);
  if (utilisationAt(best) > ON_BOUNDARY) throw noAnswer("noMomentAlong", "NEd");
  return best;
}

/**
 * The boundary point with the greatest moment along a direction, at N, with no moment square to it.
 * Near the axial limits that moment can be negative: then even M = 0 fails.
 */
export function resistanceAt(surface: Surface, N: number, direction: Direction): BoundaryPoint {
  const direct = surface.farthestAt?.(N, direction);
  if (direct) return direct;
  const inside = carriedMoment(surface, N, direction);
  const M = inside + distanceToBoundary(surface, forcesAlong(N, inside, direction), direction);
  const forces = forcesAlong(N, M, direction);
  const used = surface.utilisation(forces);
  // Without steel and without N the section carries the origin alone, which is on no ray.
  return used > 0 && used < Infinity ? { ...surface.boundaryOn(forces), ...forces } : forcesAlong(N, 0, direction);
}

export function greatestMoment(surface: Surface, N: number, direction: Direction): number {
  return momentAlong(resistanceAt(surface, N, direction), direction);
}

export function leastMoment(surface: Surface, N: number, direction: Direction): number {
  return -greatestMoment(surface, N, opposite(direction));
}

/** MEd/MRd with N constant. Refused where N alone already fails, since a small moment would then look safe. */
export function utilisationAtConstantN(
  surface: Surface,
  N: number,
  M: number,
  direction: Direction,
  MRd = greatestMoment(surface, N, direction),
): number {
  if (surface.utilisation(forcesAlong(N, 0, direction)) > ON_BOUNDARY) throw noAnswer("zeroMomentOutside", "NEd");
  if (M > 0 && MRd <= 0) throw noAnswer("noMomentAlong", "NEd");
  return M > 0 ? M / MRd : 0;
}
