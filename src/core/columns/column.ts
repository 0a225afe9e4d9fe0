import type { CodeName } from "../codes/code";
import { COLUMN_RULES } from "../codes/columns";
import { sumOf } from "../numeric/lists";
import { type Direction, directionOf } from "../section/direction";
import { type Section, steelArea } from "../section/section";
import type { Shape } from "../section/shape";
import { noAnswer } from "./problems";

interface ColumnSettings {
  readonly code: CodeName;
  readonly method?: string;
  readonly slender?: "nominal" | "model";
  readonly phiEf?: number;
  readonly K2?: number;
  /** The real length, for the imperfection. l0 if left out; less than l0 in a column that sways. */
  readonly length?: number;
  /** A floor of the user's own, beside the code's. */
  readonly eMin?: number | "code";
}

export interface Column {
  readonly section: Section;
  readonly N: number;
  readonly l0: number;
  readonly settings: ColumnSettings;
}

export function creepOf({ code, phiEf }: ColumnSettings): number {
  return phiEf ?? COLUMN_RULES[code].phiEf;
}

/** Of the gross concrete, for bending along a direction. */
export function inertiaAlong({ Ix, Iy, Ixy }: Shape, { cos, sin }: Direction): number {
  return Ix * cos * cos + Iy * sin * sin + 2 * Ixy * sin * cos;
}

/** The same for the bars, about the gross centroid. */
export function steelInertiaAlong({ shape, bars }: Section, { cos, sin }: Direction): number {
  const { x: xG, y: yG } = shape.centroid;
  return sumOf(bars, ({ x, y, area }) => area * ((x - xG) * sin + (y - yG) * cos) ** 2);
}

/** The direction of bending that the gross concrete resists least. */
export function weakestDirection({ Ix, Iy, Ixy }: Shape): Direction {
  return directionOf((Math.atan2(-2 * Ixy, Iy - Ix) * 90) / Math.PI);
}

/** The centred load that crushes the section: under DM96, with γc raised by a quarter, which is also its cap on N. */
export function crushingLoad({ shape, bars, concrete, steel }: Section): number {
  const { cappedConcrete = 1 } = COLUMN_RULES[concrete.code];
  return cappedConcrete * shape.area * concrete.sigmaPeak + steelArea(bars) * steel.fyd;
}

export function checkNotCrushed({ section, N }: Column): void {
  const crushing = crushingLoad(section);
  if (N > crushing) throw noAnswer("crushes", "NEd", { crushing });
}

export function axialCap(section: Section): number | undefined {
  return COLUMN_RULES[section.concrete.code].cappedConcrete === undefined ? undefined : crushingLoad(section);
}
