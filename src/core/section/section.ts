import type { Concrete } from "../materials/concrete";
import type { Steel } from "../materials/steel";
import { sumOf } from "../numeric/lists";
import type { Point, Shape } from "./shape";

/** A bar, in the shape's coordinates. It does not displace concrete. */
export interface Bar extends Point {
  readonly area: number;
  /** Left out where only the area was given. */
  readonly phi?: number;
}

export interface Section {
  readonly shape: Shape;
  readonly bars: readonly Bar[];
  readonly concrete: Concrete;
  readonly steel: Steel;
}

/** N, positive in compression; Mx and My in N·mm about the gross centroid, compressing the top and the right. */
export interface Forces {
  readonly N: number;
  readonly Mx: number;
  readonly My: number;
}

/** The strain is e0 + kx·y + ky·x, positive in compression, with x and y measured from the gross centroid. */
export interface StrainPlane {
  readonly e0: number;
  readonly kx: number;
  readonly ky: number;
}

export function steelArea(bars: readonly Bar[]): number {
  return sumOf(bars, ({ area }) => area);
}

export function centroidOfBars(bars: readonly Bar[]): Point {
  const total = steelArea(bars);
  let [x, y] = [0, 0];
  for (const bar of bars) {
    x += (bar.area / total) * bar.x;
    y += (bar.area / total) * bar.y;
  }
  return { x, y };
}
