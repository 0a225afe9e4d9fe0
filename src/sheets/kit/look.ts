import type { CellStyle } from "../plan";

/** Ten equal columns fill an A4 page between half-inch margins. Sizes are in points. */
export const PAGE_COLUMNS = 10;
export const HALF_PAGE = PAGE_COLUMNS / 2;
export const COLUMN_WIDTH = 52;
export const ROW_HEIGHT = 15;

/** Two lines of a clause. */
export const CLAUSE_ROW_HEIGHT = 20;

/** What feeds the charts stands beside the page, past one empty column, and is not printed. */
export const SIDE_COLUMN = PAGE_COLUMNS + 1;

export const COLORS = {
  ink: "#1F3A5F",
  grey: "#595959",
  rule: "#D0D7DE",
  resistance: "#1F5FA8",
  demand: "#C55A11",
  governing: "#A4161A",
  second: "#2E7D32",
} as const;

export const PASSED = { color: "#0B5A1E", fill: "#D8F0DC" } as const;
export const FAILED = { color: "#9C0006", fill: "#FFD4D6" } as const;
export const IN_ERROR = { color: "#6B3A00", fill: "#FFD98A" } as const;
export const GOVERNING = { color: "#10294A", fill: "#CFE0F7" } as const;

export const STYLES = {
  base: { fontSize: 9 },
  title: { bold: true, fontSize: 14, color: COLORS.ink },
  heading: { bold: true, color: "#FFFFFF", fill: COLORS.ink },
  header: { bold: true, color: COLORS.ink, fill: "#E8EDF4" },
  ruled: { border: { sides: "bottom", color: COLORS.rule } },
  input: { color: "#0B3FA8", fill: "#FFF9DB", border: { sides: "all", color: "#D9CF9A" } },
  banner: { fontSize: 11 },
  clause: { color: COLORS.grey, fontSize: 7, wrap: true },
  quiet: { color: COLORS.grey },
  small: { color: COLORS.grey, fontSize: 8 },
  note: { color: COLORS.grey, fontSize: 8, wrap: true, merge: true, align: "left" },
} as const satisfies Record<string, CellStyle>;

/** Keeps text off the cell to its left. A style has no indent. */
export function indented(text: string): string {
  return `  ${text}`;
}

export function decimals(count: number): CellStyle {
  return { align: "right", numberFormat: count ? `0.${"0".repeat(count)}` : "0" };
}

/** For a cell where Excel would make a date of `8/20` or a formula of `-SLU`. */
export const AS_TYPED: CellStyle = { numberFormat: "@" };
