import type { CodeName } from "../codes/code";
import type { SeismicSettings } from "../detailing/seismic";
import type { Concrete } from "../materials/concrete";
import { radiansOf } from "../section/direction";
import { checkLayersApart } from "../section/rectangle";

export interface ShearSettings extends SeismicSettings {
  readonly code: CodeName;
  readonly shearCode?: CodeName;
  readonly method?: string;
  readonly d2?: number;
  /** cot θ of the strut; left out for the best allowed. */
  readonly cot?: number;
  /** Of the stirrups to the axis, in degrees. */
  readonly alpha?: number;
}

/** A rectangular web. `code` is the one whose shear rules apply: the concrete keeps the strengths of its own. */
export interface Web {
  readonly code: CodeName;
  readonly b: number;
  readonly h: number;
  readonly d: number;
  /** Lever arm. */
  readonly z: number;
  readonly N: number;
  readonly concrete: Concrete;
  readonly sinAlpha: number;
  readonly cotAlpha: number;
}

export interface WebGeometry {
  readonly b: number;
  readonly h: number;
  readonly d1: number;
}

export function webOf({ b, h, d1 }: WebGeometry, concrete: Concrete, N: number, settings: ShearSettings): Web {
  checkLayersApart(h, d1, settings.d2 ?? d1);
  const tilt = radiansOf(90 - (settings.alpha ?? 90));
  const d = h - d1;
  const code = settings.shearCode ?? settings.code;
  return { code, b, h, d, z: 0.9 * d, N, concrete, sinAlpha: Math.cos(tilt), cotAlpha: Math.tan(tilt) };
}

/** NEd/Ac, positive in compression. */
export function meanStress({ N, b, h }: Web): number {
  return N / (b * h);
}
