/**
 * Concrete seen along a direction of bending, ready for exact stress integrals. From the section's centroid, v runs
 * towards the compressed side, (sin, cos) in x and y, and w along the neutral axis, (cos, −sin).
 *
 * A zone is a workspace: each integral overwrites `force`, `moment` and `transverse`, so that solvers allocate nothing.
 */
export interface Zone {
  /** The greatest and the least v. */
  readonly top: number;
  readonly bottom: number;
  /** ∫σ, ∫σ·v and ∫σ·w of the last integral, for a peak stress of 1. */
  readonly force: number;
  readonly moment: number;
  readonly transverse: number;
  turn(cos: number, sin: number): void;
  /** For σ = 1 − (1 − e)^exponent up to e = 1, and 1 beyond, where e = e0 + slope·v is the strain over its peak. */
  integrate(e0: number, slope: number, exponent: number): void;
  /** For σ = 1 beyond a level. */
  integrateBeyond(v: number): void;
}

/** A uniform strain is taken as this slope, which puts its neutral axis far outside any section. */
export const LEAST_SLOPE = 1e-200;
