import { BENDING_RULES } from "../codes/bending";
import type { CodeName } from "../codes/code";
import { ABOUT_X, ABOUT_Y, type Direction, directionOfMoment } from "../section/direction";
import type { Forces } from "../section/section";
import { forcesAlong } from "./surface";

export interface EccentricitySettings {
  readonly code: CodeName;
  readonly eMin?: number | "code";
}

/**
 * The loads to check in place of one that has a least eccentricity: the worst of them governs. The eccentricity lies
 * in the plane of the load's moment, in either sense; with no moment, about each of `axes` in turn.
 */
export function eccentricLoads(
  load: Forces,
  { code, eMin }: EccentricitySettings,
  depthAlong: (direction: Direction) => number,
  axes: readonly Direction[] = [ABOUT_X, ABOUT_Y],
): Forces[] {
  if (eMin === undefined || load.N <= 0) return [load];
  const rules = BENDING_RULES[code];
  const M = Math.hypot(load.Mx, load.My);
  return (M > 0 ? [directionOfMoment(load.Mx, load.My)] : axes).flatMap((direction) => {
    const least = load.N * (eMin === "code" ? rules.eccentricity(depthAlong(direction)) : eMin);
    const adds = eMin === "code" && rules.addsEccentricity;
    if (!adds && M >= least) return [load];
    return [least, -least].map((moment) => forcesAlong(load.N, adds ? M + moment : moment, direction));
  });
}
