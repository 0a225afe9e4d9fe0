import { COMMON } from "../../locale/sheets/common";
import type { Field } from "./fields";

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
