/** What to write into a workbook, as plain data. Rows and columns count from 0, from the plan's own top left cell. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

export interface CellStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  /** Colours are `#RRGGBB`. */
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  /** In English syntax, such as `0.00`. */
  readonly numberFormat?: string;
  readonly border?: { readonly sides: "all" | "bottom" | "top"; readonly color: string };
  readonly merge?: boolean;
}

/** Text stays text whatever it looks like. A formula is in English syntax, with the addresses it will have. */
export type CellContent =
  | { readonly text: string }
  | { readonly number: number }
  | { readonly formula: string; readonly spill?: { readonly rows: number; readonly columns: number } };

export type PlannedCell = Position & CellContent;

export interface Series {
  readonly name: string;
  readonly x: Area;
  readonly y: Area;
  readonly color: string;
  readonly line: "solid" | "dashed" | "none";
  readonly marker: "none" | "circle" | "diamond" | "cross";
}

/** An XY chart with straight lines, laid over `area`. */
export interface Chart {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly area: Area;
  readonly series: readonly Series[];
  /** Moments are drawn on the stretched side, so their axis points down. */
  readonly yDownwards?: boolean;
  /** Fixed axes, for an outline drawn to scale. */
  readonly bounds?: { readonly x: readonly [number, number]; readonly y: readonly [number, number] };
}

/** Colours the cells of `area` for which `formula`, written for its top left cell, is true. No RC call goes in it. */
export interface Highlight {
  readonly area: Area;
  readonly formula: string;
  readonly color: string;
  readonly fill: string;
}

export interface SheetPlan {
  /** For a new sheet. A name in use gets a number. */
  readonly name: string;
  readonly cells: readonly PlannedCell[];
  /** Applied in order. */
  readonly styles: readonly { readonly area: Area; readonly style: CellStyle }[];
  readonly dropDowns: readonly { readonly area: Area; readonly choices: readonly string[] }[];
  readonly highlights: readonly Highlight[];
  readonly charts: readonly Chart[];
  /** The rest applies to a new sheet only. Sizes are in points. */
  readonly columnWidths: readonly number[];
  readonly rowHeights?: Readonly<Record<number, number>>;
  /** A4, one page wide. */
  readonly print?: { readonly area: Area; readonly landscape?: boolean; readonly breaksAbove?: readonly number[] };
}
