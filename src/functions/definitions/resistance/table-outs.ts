import type { Quantity } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import type { RectangleInput } from "../../parameters/rectangle";
import type { AtBoundary, State } from "./state-outs";

type Ratio = Quantity<AtBoundary, RectangleInput>;

/** A ratio that needs compressed concrete, of the depth x or, in a wholly compressed section, h. */
function ratio(value: (state: Required<State>, input: RectangleInput, depth: number) => number): Ratio {
  return {
    unit: UNITS.none,
    value({ state }, input) {
      const { x = 0, Nc } = state;
      return x > 0 && Nc ? value(state as Required<State>, input, Math.min(x, input.h)) : undefined;
    },
  };
}

/** The pure numbers by which textbook tables describe a rectangle's compressed concrete. */
export const TABLE_OUTS = {
  beta: ratio(({ Nc }, { b, fck }, depth) => Nc / (b * depth * fck.sigmaPeak)),
  kappa: ratio(({ Nc, Mc }, { h }, depth) => (h / 2 - Math.abs(Mc) / Nc) / depth),
};
