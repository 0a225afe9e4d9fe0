import type { Direction } from "../section/direction";
import type { Forces, StrainPlane } from "../section/section";

/** Forces that the section just carries, and the strains under them where the method has any. */
export interface BoundaryPoint extends Forces {
  readonly plane?: StrainPlane;
  /** Of an ultimate state: see `LimitStates`. */
  readonly stage?: number;
}

export interface AxialLimits {
  readonly min: number;
  readonly max: number;
}

/**
 * All the forces that a section carries by one method: a body about the origin in N, Mx, My. Resistances, checks and
 * curves are all read from it, so they cannot disagree. Queries are in `capacity.ts` and `curves.ts`.
 */
export interface Surface {
  /** A length of the section's size, which puts forces and moments on one scale. */
  readonly lever: number;
  /** The load over the boundary point on its ray. Infinity where a section without steel carries none of it. */
  utilisation(load: Forces): number;
  /** The boundary point on the ray of a load of finite utilisation above 0. */
  boundaryOn(load: Forces): BoundaryPoint;
  /** The same from a point `near` it, only closely enough to tell its patch. Never a result. */
  roughlyOn?(load: Forces, near: BoundaryPoint): BoundaryPoint;
  /** The boundary points of least and of greatest N. */
  tips(): readonly [Forces, Forces];
  /** Names the smooth patch of the boundary that a point lies on. Curves have a corner where it changes. */
  patchOf(point: BoundaryPoint, direction: Direction): number;
  /** The fraction of a turn within which those corners are wanted, where they are many and slight. */
  readonly cornerWidth?: number;
  /** Short cuts for what rays alone would find. Each gives undefined where it does not apply. */
  farthestAt?(N: number, direction: Direction): BoundaryPoint | undefined;
  domain?(direction: Direction, count: number): number[][] | undefined;
  contour?(N: number, count: number): number[][] | undefined;
}

/** The `lever` of a section with this area of concrete. */
export function leverOf(area: number): number {
  return Math.sqrt(area) / 4;
}

export function scaled({ N, Mx, My }: Forces, factor: number): Forces {
  return { N: N * factor, Mx: Mx * factor, My: My * factor };
}

export function forcesAlong(N: number, M: number, { cos, sin }: Direction): Forces {
  return { N, Mx: M * cos, My: M * sin };
}

export function isZero({ N, Mx, My }: Forces): boolean {
  return N === 0 && Mx === 0 && My === 0;
}

export function axialLimits(surface: Surface): AxialLimits {
  const [least, greatest] = surface.tips();
  return { min: least.N, max: greatest.N };
}
