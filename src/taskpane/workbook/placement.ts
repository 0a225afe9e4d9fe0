import { SHEET } from "../../notation/cell";
import type { Area, PlannedCell, Position, SheetPlan } from "../../sheets/plan";
import { addressOf, boundsOf, cellArea, overlap, positionsIn } from "./areas";
import { WorkbookError } from "./port";

const LONGEST_SHEET_NAME = 31;

/** A plan whose positions count from A1, and the cells that it takes. */
export interface PlacedPlan extends SheetPlan {
  /** Where contents give way: its cells, their spills, and the cells that it merges. */
  readonly replaced: readonly Area[];
  /** Those, and all that it formats or hides under a chart. */
  readonly touched: readonly Area[];
  readonly bounds: Area;
}

const spanOf = (cell: PlannedCell): Area => ({ ...cellArea(cell), ...("spill" in cell ? cell.spill : undefined) });

/** Refuses a plan that would run off the sheet. */
export function placed(plan: SheetPlan, origin: Position = { row: 0, column: 0 }): PlacedPlan {
  const moved = <T extends Position>(at: T): T => ({
    ...at,
    row: at.row + origin.row,
    column: at.column + origin.column,
  });
  const allMoved = <T extends { area: Area }>(parts: readonly T[]): T[] =>
    parts.map((part) => ({ ...part, area: moved(part.area) }));
  const cells = plan.cells.map(moved);
  const [styles, dropDowns] = [allMoved(plan.styles), allMoved(plan.dropDowns)];
  const highlights = allMoved(plan.highlights).map((rule) => ({ ...rule, formula: rule.formula.replace(/^=?/, "=") }));
  const charts = allMoved(plan.charts).map((chart) => ({
    ...chart,
    series: chart.series.map((series) => ({ ...series, x: moved(series.x), y: moved(series.y) })),
  }));
  const replaced = [...cells.map(spanOf), ...styles.filter(({ style }) => style.merge).map(({ area }) => area)];
  const touched = [...replaced, ...[...styles, ...dropDowns, ...highlights, ...charts].map(({ area }) => area)];
  const bounds = boundsOf(touched);
  if (bounds.row + bounds.rows > SHEET.rows || bounds.column + bounds.columns > SHEET.columns)
    throw new WorkbookError("offSheet", addressOf(cellArea(origin)));
  return { ...plan, cells, styles, dropDowns, highlights, charts, replaced, touched, bounds };
}

/** Those of a sheet's merged areas that the plan touches. They block a spill even when empty. */
export function mergesInTheWay(plan: PlacedPlan, merges: readonly Area[]): Area[] {
  return merges.filter((merge) => plan.touched.some((area) => overlap(area, merge)));
}

/** Refuses, with the address of what is in the way, a plan that touches a filled or a merged cell. */
export function requireRoom(plan: PlacedPlan, isFilled: (at: Position) => boolean, merges: readonly Area[]): void {
  const filled = plan.touched.flatMap((area) => [...positionsIn(area)].filter(isFilled).map(cellArea));
  const inTheWay = [...filled, ...mergesInTheWay(plan, merges)];
  if (inTheWay.length > 0) throw new WorkbookError("occupied", addressOf(boundsOf(inTheWay)));
}

/** A name that Excel accepts, numbered if it is taken in any letter case. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set([...taken, "History", "Cronologia"].map((name) => name.toLowerCase()));
  const trimmed = (name: string): string => name.replace(/^['\s]+|['\s]+$/g, "");
  const base = trimmed(wanted.replace(/[\s\\/?*[\]:]+/g, " ")) || "RC";
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const name = trimmed(base.slice(0, LONGEST_SHEET_NAME - suffix.length)) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
