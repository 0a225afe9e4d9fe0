import { COMMON } from "../../locale/sheets/common";
import { type Field, type Refs, wideResult } from "./fields";
import { call, type Expression } from "./formula";
import type { Sheet } from "./sheet";

export interface RectangleValues {
  readonly b: number;
  readonly h: number;
  readonly As: string;
  readonly As1: string;
  readonly d1: number;
}

export function rectangleFields({ b, h, As, As1, d1 }: RectangleValues): Record<keyof RectangleValues, Field> {
  return {
    b: { label: COMMON.b, value: b, unit: "mm" },
    h: { label: COMMON.h, value: h, unit: "mm" },
    As: { label: COMMON.As, value: As },
    As1: { label: COMMON.As1, value: As1 },
    d1: { label: COMMON.d1, value: d1, unit: "mm" },
  };
}

type Cells = Refs<keyof RectangleValues | "concrete" | "steel" | "options">;

/** The rectangle as a section's text, from which the pane reads it back. Nothing is computed from this cell. */
export function rectangleAsSection(sheet: Sheet, cells: Cells, d2: Expression = cells.d1): void {
  const { b, h, As, As1, d1, concrete, steel, options } = cells;
  const row = (face: string, bars: Expression, depth: Expression): Expression =>
    `IF(OR(${bars}="",${bars}=0),"","${face} "&${bars}&" at "&${depth}&"; ")`;
  const bars = `${row("bottom", As, d1)}&${row("top", As1, d2)}`;
  const section = call("RC.SECTION", `${b}&"x"&${h}`, bars, concrete, steel, options);
  wideResult(sheet, COMMON.sectionAsRead, `IFERROR(INDEX(${section},1,1),"–")`);
}
