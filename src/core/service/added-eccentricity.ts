import { greatestBy } from "../numeric/lists";
import type { Forces } from "../section/section";
import type { Point } from "../section/shape";

/** Unit vectors towards a side of the section. A rectangle with two layers of steel has the first two alone. */
export const TOP_AND_BOTTOM: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
];
export const FOUR_SIDES: readonly Point[] = [...TOP_AND_BOTTOM, { x: -1, y: 0 }, { x: 1, y: 0 }];

/** The worst result with N moved `eAdd` further along the moment or, where there is none, towards each of `sides`. */
export function worstWithEccentricity<T>(
  forces: Forces,
  eAdd: number | undefined,
  sides: readonly Point[],
  resultOf: (forces: Forces) => T,
  severity: (result: T) => number,
): T {
  const { N, Mx, My } = forces;
  if (!eAdd || N === 0) return resultOf(forces);
  const added = Math.abs(N) * eAdd;
  const M = Math.hypot(Mx, My);
  const ways = M > 0 ? [{ x: My / M, y: Mx / M }] : sides;
  const results = ways.map(({ x, y }) => resultOf({ N, Mx: Mx + added * y, My: My + added * x }));
  return greatestBy(results, severity);
}
