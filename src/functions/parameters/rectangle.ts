import type { Concrete } from "../../core/materials/concrete";
import type { Steel } from "../../core/materials/steel";
import { checkedRectangle, type Rectangle } from "../../core/section/rectangle";
import type { Reinforcement } from "../../core/section/reinforcement";
import { spreadOver } from "../../notation/bars";
import type { Options } from "../../notation/options/keys";
import { CONCRETE, REINFORCEMENT, SIDE, STEEL } from "./common";

/** The arguments that open every function of a reinforced rectangle. */
export const RECTANGLE = {
  b: SIDE,
  h: SIDE,
  As: { ...REINFORCEMENT, standsFor: ["section"] },
  As1: REINFORCEMENT,
  fck: CONCRETE,
  fyk: STEEL,
};

export interface RectangleInput {
  readonly b: number;
  readonly h: number;
  readonly As: Reinforcement;
  readonly As1: Reinforcement;
  readonly fck: Concrete;
  readonly fyk: Steel;
  readonly d1: number;
}

export function rectangleOf({ b, h, As, As1, fck, fyk, d1 }: RectangleInput, { d2 = d1 }: Options): Rectangle {
  return checkedRectangle({
    b,
    h,
    bottom: spreadOver(As, b),
    top: spreadOver(As1, b),
    d1,
    d2,
    concrete: fck,
    steel: fyk,
  });
}
