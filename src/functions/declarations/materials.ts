import { answer } from "../calling/excel";
import { AREA, CONCRETE_PROPERTIES, STEEL_PROPERTIES } from "../definitions/materials";

/**
 * Design strength fcd of a concrete, in MPa, or another of its properties.
 * @customfunction RC.CONCRETE RC.CONCRETE
 * @param concrete fck in MPa, a class such as "C25/30", or "Rck 30".
 * @param [options] Text such as "code=EC2", or a range of keys and values.
 * @param [out] Another result, such as "Ecm" or "fctm"; "all" gives the working.
 */
export function concreteProperty(concrete: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(CONCRETE_PROPERTIES, [concrete, options, out]);
}

/**
 * Design yield strength fyd of a reinforcing steel, in MPa, or another of its properties.
 * @customfunction RC.STEEL RC.STEEL
 * @param steel fyk in MPa, or a grade such as "B450C" or "FeB44k".
 * @param [options] Text such as "code=EC2", or a range of keys and values.
 * @param [out] Another result, such as "epsYd"; "all" gives the working.
 */
export function steelProperty(steel: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(STEEL_PROPERTIES, [steel, options, out]);
}

/**
 * Area of bars in mm², or in mm² per metre for a pitch.
 * @customfunction RC.AREA RC.AREA
 * @param bars Bars such as "2Ø14+2Ø16" or "Ø12/20": diameters in mm, a pitch below 50 in cm.
 * @param [options] Text such as "lang=it", or a range of keys and values.
 * @param [out] Another result: "count" or "phiEq"; "all" gives the working.
 */
export function area(bars: unknown[][], options?: unknown[][], out?: unknown[][]): unknown[][] {
  return answer(AREA, [bars, options, out]);
}
