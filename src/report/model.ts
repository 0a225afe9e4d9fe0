import { sumOf } from "../core/numeric/lists";
import type { Language } from "../locale/language";
import type { Chart, Series } from "../sheets/plan";

/** Text that no rendering interprets, so what a user typed stays text. */
export interface Span {
  readonly text: string;
  readonly script?: "sub" | "super";
  readonly italic?: boolean;
}

export type Rich = readonly Span[];

export type Outcome = "passes" | "fails" | "incomplete";

export interface Cell {
  readonly lines: readonly Rich[];
  /** The number that `lines` shows, for a sheet. Without `decimals` it is shown with a power of ten. */
  readonly number?: { readonly value: number; readonly decimals?: number };
  readonly outcome?: Outcome;
}

export interface Column {
  readonly title: readonly Rich[];
  /** In parts of the sum over the table's columns. */
  readonly width: number;
  readonly align?: "right" | "center";
  readonly small?: boolean;
  /** The lines of a cell after its first stand in. */
  readonly hanging?: boolean;
}

export interface Table {
  readonly kind: "table";
  /** A table whose columns have no title has no header. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface Curves extends Pick<Chart, "title" | "xTitle" | "yTitle" | "bounds"> {
  readonly series: readonly (Omit<Series, "x" | "y"> & { readonly points: readonly { x: number; y: number }[] })[];
}

export interface Figure {
  readonly caption: string;
  readonly svg: string;
  /** In pixels, at 96 to the inch. */
  readonly width: number;
  readonly height: number;
  /** The same as an XY chart, for a sheet, which leaves out a figure that has none. */
  readonly curves?: Curves;
}

export type Block =
  | { readonly kind: "heading"; readonly level: 1 | 2; readonly text: string }
  | { readonly kind: "paragraph" | "note"; readonly text: Rich }
  | { readonly kind: "verdict"; readonly text: Rich; readonly outcome: Outcome }
  | { readonly kind: "list"; readonly items: readonly Rich[] }
  | Table
  /** Side by side. */
  | { readonly kind: "figures"; readonly figures: readonly Figure[] }
  /** An empty frame for the engineer to write in. */
  | { readonly kind: "space" };

/** The whole report as plain data, in one language. */
export interface Report {
  readonly language: Language;
  readonly title: string;
  /** Project and member, as typed. May be empty. */
  readonly subject: string;
  readonly author: string;
  /** Name and version. */
  readonly software: string;
  readonly blocks: readonly Block[];
}

/** Each figure as a PNG in a `data:` URL. */
export type Pictures = ReadonlyMap<Figure, string>;

export function hasHeader({ columns }: Table): boolean {
  return columns.some(({ title }) => title.length > 0);
}

/** Each column's part of the table's width, from 0 to 1. */
export function sharesOf({ columns }: Table): number[] {
  const whole = sumOf(columns, ({ width }) => width);
  return columns.map(({ width }) => width / whole);
}
