import { type ConcreteShear, SHEAR_RULES } from "../codes/shear";
import { badInput } from "../problems";
import type { Web } from "./web";

export interface ShearWithoutStirrups extends ConcreteShear {
  readonly web: Web;
  readonly As: number;
  readonly rho: number;
  readonly VRdc: number;
}

/** `As` is the tension steel that is anchored beyond the section. */
export function shearWithoutStirrups(web: Web, As: number): ShearWithoutStirrups {
  const { b, h, d, code } = web;
  if (As >= b * h) throw badInput("moreSteelThanConcrete", "As", { As, Ac: b * h });
  const rho = Math.min(As / (b * d), 0.02);
  const shear = SHEAR_RULES[code].concreteShear(web, rho);
  return { ...shear, web, As, rho, VRdc: shear.v * b * d };
}
