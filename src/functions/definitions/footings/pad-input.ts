import type { ColumnPad } from "../../../core/footings/pad";
import { checkSteelFits, type Reinforcement } from "../../../core/section/reinforcement";
import { spreadOver } from "../../../notation/bars";
import { LENGTH } from "../../../notation/dimensions";
import { AXIAL_FORCE, BENDING_MOMENT, readBarDepth, REINFORCEMENT, SIDE } from "../../parameters/common";
import { bounded, optional, required } from "../../parameters/kinds";

/** Higher than a section's least side, since a pad in centimetres, 180 by 180 by 50, would pass that. */
const PAD_SIDE = required(bounded(LENGTH, 300, 1e5));

export const PAD = { B: PAD_SIDE, L: PAD_SIDE, H: required(bounded(LENGTH, 100, 1e5)) };
export const PAD_COLUMN = { cB: SIDE, cL: SIDE };
export const PAD_LOAD = { NEd: AXIAL_FORCE, MB: BENDING_MOMENT, ML: BENDING_MOMENT };
export const PAD_STEEL = { As: REINFORCEMENT, d1: optional(readBarDepth, 50) };

export interface ReinforcedPad extends ColumnPad {
  readonly As: Reinforcement;
}

/** The areas of the bars along B and along L. A pitch is spread over the side across them. */
export function steelEachWay({ B, L, H, As }: ReinforcedPad): [number, number] {
  const areaOver = (width: number): number => {
    const { area } = spreadOver(As, width);
    checkSteelFits(area, width * H, "As");
    return area;
  };
  return [areaOver(L), areaOver(B)];
}
