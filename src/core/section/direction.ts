/** The direction of a moment: Mx = M·cos and My = M·sin. It compresses the side that lies towards (sin, cos). */
export interface Direction {
  readonly cos: number;
  readonly sin: number;
}

const AXES: readonly Direction[] = [
  { cos: 1, sin: 0 },
  { cos: 0, sin: 1 },
  { cos: -1, sin: 0 },
  { cos: 0, sin: -1 },
];

export const [ABOUT_X, ABOUT_Y] = AXES;

export function radiansOf(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

/** Exact on the axes. */
export function directionOf(degrees: number): Direction {
  if (degrees % 90 === 0) return AXES[(((degrees / 90) % 4) + 4) % 4];
  const radians = radiansOf(degrees);
  return { cos: Math.cos(radians), sin: Math.sin(radians) };
}

/** +Mx where there is no moment. */
export function directionOfMoment(Mx: number, My: number): Direction {
  const M = Math.sqrt(Mx * Mx + My * My);
  return M > 0 ? { cos: Mx / M, sin: My / M } : ABOUT_X;
}

export function opposite({ cos, sin }: Direction): Direction {
  return { cos: -cos, sin: -sin };
}

/** As from +Mx to +My. */
export function quarterTurn({ cos, sin }: Direction): Direction {
  return { cos: -sin, sin: cos };
}

/** From 0 up to 360. */
export function degreesOf({ cos, sin }: Direction): number {
  const degrees = (Math.atan2(sin, cos) * 180) / Math.PI;
  return degrees < -1e-9 ? degrees + 360 : Math.max(degrees, 0);
}

export function momentAlong({ Mx, My }: { readonly Mx: number; readonly My: number }, { cos, sin }: Direction): number {
  return Mx * cos + My * sin;
}
