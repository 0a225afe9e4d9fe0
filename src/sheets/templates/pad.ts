import type { Refs } from "../kit/fields";
import { call, type Expression, out } from "../kit/formula";

type Cells = Refs<"B" | "L" | "H" | "cB" | "cL" | "N" | "MB" | "ML" | "bars" | "d1" | "concrete" | "steel" | "options">;

/** The RC calls on a pad footing under one load, each for an `out`. */
export function padCalls(cells: Cells): Record<"soil" | "tie" | "punching", (symbol: string) => Expression> {
  const { B, L, H, cB, cL, N, MB, ML, bars, d1, concrete, steel, options } = cells;
  const withSteel = (name: string, material: Expression) => (symbol: string) =>
    call(name, B, L, H, cB, cL, material, N, MB, ML, bars, d1, options, out(symbol));
  return {
    soil: (symbol) => call("RC.FOOT.SOIL", B, L, H, N, MB, ML, options, out(symbol)),
    tie: withSteel("RC.FOOT.TIE", steel),
    punching: withSteel("RC.FOOT.PUNCH", concrete),
  };
}

/** A pressure above 1 MPa was almost surely typed in kg/cm² or kPa, and would pass any pad. */
export function soilLimit(soil: Expression): Expression {
  return `IF(AND(${soil}+0>0,${soil}+0<=1),${soil}+0,NA())`;
}
