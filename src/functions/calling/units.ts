import type { Options } from "../../notation/options/keys";

/** How a result is shown. `size` is in the core's units: N, mm, pure strains, degrees. */
export interface Unit {
  readonly label: string;
  readonly size: number;
}

export const UNITS = {
  none: { label: "", size: 1 },
  mm: { label: "mm", size: 1 },
  mm2: { label: "mm²", size: 1 },
  mm4: { label: "mm⁴", size: 1 },
  mm2PerM: { label: "mm²/m", size: 1e-3 },
  MPa: { label: "MPa", size: 1 },
  kN: { label: "kN", size: 1e3 },
  /** An axial force, which `sign=tension` flips. */
  axial: { label: "kN", size: 1e3 },
  kNm: { label: "kNm", size: 1e6 },
  kNPerM: { label: "kN/m", size: 1 },
  permille: { label: "‰", size: 1e-3 },
  percent: { label: "%", size: 1e-2 },
  perM: { label: "1/m", size: 1e-3 },
  degrees: { label: "°", size: 1 },
} satisfies Record<string, Unit>;

/** What a value is divided by, to be shown. */
export function sizeShown(unit: Unit, { sign }: Options): number {
  return unit === UNITS.axial && sign === "tension" ? -unit.size : unit.size;
}

export function inUnit(value: number, unit: Unit, options: Options): number {
  // Adding zero turns -0 into 0.
  return value / sizeShown(unit, options) + 0;
}
