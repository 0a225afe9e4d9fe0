import { sumOf } from "../numeric/lists";
import { badInput } from "../problems";

/** Bars of one diameter. The count is fractional where a pitch is spread over a width. */
export interface BarGroup {
  readonly count: number;
  readonly phi: number;
  /** Set where the bars were given by their pitch, mm. */
  readonly pitch?: number;
}

/** The steel on one face. A bare area has no groups. */
export interface Reinforcement {
  readonly area: number;
  readonly groups: readonly BarGroup[];
}

/** Stirrups or ties. A bare area has no `layout`. */
export interface Stirrups {
  /** All legs, mm² per mm of length. */
  readonly areaPerLength: number;
  readonly layout?: { readonly phi: number; readonly pitch: number; readonly legs: number };
}

export function barArea(phi: number): number {
  return (Math.PI * phi * phi) / 4;
}

export function reinforcementOf(groups: readonly BarGroup[]): Reinforcement {
  return { area: sumOf(groups, ({ count, phi }) => count * barArea(phi)), groups };
}

export function hasPitch({ groups }: Reinforcement): boolean {
  return groups.some(({ pitch }) => pitch !== undefined);
}

export function barCount(groups: readonly BarGroup[]): number {
  return sumOf(groups, ({ count }) => count);
}

/** Σn·Ø²/Σn·Ø. EN 1992-1-1 (7.12). */
export function equivalentDiameter(groups: readonly BarGroup[]): number {
  const total = (power: number): number => sumOf(groups, ({ count, phi }) => count * phi ** power);
  return total(2) / total(1);
}

export function checkSteelFits(As: number, Ac: number, argument: string): void {
  if (As >= Ac) throw badInput("moreSteelThanConcrete", argument, { As, Ac });
}
