import { type ConcreteShear, MOST_COUNTED_RHO, SHEAR_RULES } from "../codes/shear";
import { checkSteelFits } from "../section/reinforcement";
import type { Web } from "./web";

interface ShearWithoutStirrups extends ConcreteShear {
  readonly web: Web;
  readonly As: number;
  readonly rho: number;
  readonly VRdc: number;
}

/** `As` is the tension steel that is anchored beyond the section. */
export function shearWithoutStirrups(web: Web, As: number): ShearWithoutStirrups {
  const { b, h, d, code } = web;
  checkSteelFits(As, b * h, "As");
  const rho = Math.min(As / (b * d), MOST_COUNTED_RHO);
  const shear = SHEAR_RULES[code].concreteShear(web, rho);
  return { ...shear, web, As, rho, VRdc: shear.v * b * d };
}
