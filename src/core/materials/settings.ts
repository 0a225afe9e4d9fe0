import type { CodeName } from "../codes/code";

export type ConcreteLaw = "parabola" | "bilinear" | "block";

/** The options that turn a grade into a design material. What is left out takes the code's value. */
export interface MaterialSettings {
  readonly code: CodeName;
  readonly alphaCc?: number;
  readonly gammaC?: number;
  readonly gammaS?: number;
  readonly Es?: number;
  readonly epsUd?: number;
  readonly law?: ConcreteLaw;
  readonly hardening?: boolean;
  /** Confidence factor of an existing building: strengths are then means. */
  readonly FC?: number;
  readonly mechanism?: "brittle" | "ductile";
}

/** Shear, torsion, bond and punching are brittle whatever `mechanism` says. */
export type Use = "bending" | "brittle";

/** A ductile mechanism of an existing building takes mean strengths over FC alone. Circolare 2019 §C8.7.2.2. */
export function dropsPartialFactors({ FC, mechanism }: MaterialSettings, use: Use): boolean {
  return FC !== undefined && mechanism === "ductile" && use === "bending";
}
