import type { Refs } from "../kit/fields";
import { call, type Expression, out } from "../kit/formula";

type Geometry = "B" | "L" | "H" | "cB" | "cL" | "bars" | "d1";

export type PadCells = Refs<Geometry | "N" | "MB" | "ML" | "concrete" | "steel" | "soil" | "options">;

export type PadCalls = Record<"soil" | "tie" | "punching", (symbol: string) => Expression>;

/** The RC calls on a pad footing under one load, each for an `out`. */
export function padCalls(cells: PadCells): PadCalls {
  const { B, L, H, cB, cL, N, MB, ML, bars, d1, concrete, steel, soil, options } = cells;
  const withSteel = (name: string, material: Expression) => (symbol: string) =>
    call(name, B, L, H, cB, cL, material, N, MB, ML, bars, d1, options, out(symbol));
  return {
    soil: (symbol) => call("RC.FOOT.SOIL", B, L, H, N, MB, ML, `${options}&"; soil="&${soil}`, out(symbol)),
    tie: withSteel("RC.FOOT.TIE", steel),
    punching: withSteel("RC.FOOT.PUNCH", concrete),
  };
}
