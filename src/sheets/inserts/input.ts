import type { Language } from "../../locale/language";
import type { Position } from "../plan";

export type Rows = readonly (readonly (number | string)[])[];

/** In kN and kNm, with N in the sign that the section's options say. */
export interface LoadInput {
  readonly label: string;
  readonly N: number;
  readonly Mx: number;
  readonly My: number;
}

/** The arguments of RC.SECTION, and the loads to check. */
export interface SectionInput {
  /** Text, or rows of x, y and an optional ring number. */
  readonly shape: string | Rows;
  /** Text, or rows of x, y and a bar. */
  readonly bars: string | Rows;
  readonly concrete: string;
  readonly steel: string;
  readonly options: string;
  readonly loads: readonly LoadInput[];
}

/** What a worksheet function spills. A plan needs it to know the size of a result; it never holds the values. */
export type Evaluate = (name: string, ...args: unknown[]) => readonly (readonly unknown[])[];

export interface Destination {
  readonly language: Language;
  readonly origin: Position;
  readonly evaluate: Evaluate;
}

/** The section's text as RC.SECTION writes it; undefined if it refuses the section. */
export function sectionText(section: SectionInput, evaluate: Evaluate): string | undefined {
  const { shape, bars, concrete, steel, options } = section;
  const [[text]] = evaluate("RC.SECTION", shape, bars, concrete, steel, options);
  return typeof text === "string" ? text : undefined;
}
