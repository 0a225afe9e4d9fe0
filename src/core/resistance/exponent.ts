import { BENDING_RULES } from "../codes/bending";
import { directionOf } from "../section/direction";
import { type Forces, type Section, steelArea } from "../section/section";
import { isRectangle } from "../section/shape";
import { greatestMoment, utilisationAtConstantN } from "./capacity";
import type { Surface } from "./surface";

export interface ExponentCheck {
  readonly exponent: number;
  /** The resistances about each axis at the load's N, in the sense of its moments. */
  readonly MxRd: number;
  readonly MyRd: number;
  readonly utilisation: number;
}

function codeExponent({ shape, bars, concrete, steel }: Section, N: number): number {
  const rules = BENDING_RULES[concrete.code];
  if (shape.outline.kind === "circle") return rules.circleExponent;
  if (!isRectangle(shape)) return 1;
  return rules.rectangleExponent({
    N,
    concreteForce: shape.area * concrete.fcd,
    steelForce: steelArea(bars) * steel.fyd,
  });
}

/** (Mx/MxRd)^a + (My/MyRd)^a. NTC 2018 [4.1.19], EN 1992-1-1 (5.39). */
export function exponentCheck(
  section: Section,
  surface: Surface,
  { N, Mx, My }: Forces,
  given?: number,
): ExponentCheck {
  const exponent = given ?? codeExponent(section, N);
  const [aboutX, aboutY] = [directionOf(Mx < 0 ? 180 : 0), directionOf(My < 0 ? 270 : 90)];
  const [MxRd, MyRd] = [greatestMoment(surface, N, aboutX), greatestMoment(surface, N, aboutY)];
  const shareX = utilisationAtConstantN(surface, N, Math.abs(Mx), aboutX, MxRd);
  const shareY = utilisationAtConstantN(surface, N, Math.abs(My), aboutY, MyRd);
  return { exponent, MxRd, MyRd, utilisation: shareX ** exponent + shareY ** exponent };
}
