import { BENDING_RULES } from "../codes/bending";
import { COLUMN_RULES, type Slender } from "../codes/columns";
import { noAnswer } from "../problems";
import type { Direction } from "../section/direction";
import { steelArea } from "../section/section";
import { depthAlong } from "../section/shape";
import { checkUltimate } from "../ultimate-only";
import { type Column, creepOf, inertiaAlong } from "./column";
import { modelColumn } from "./model-column";
import { nominalCurvature, type SecondOrder } from "./nominal-curvature";

/** A column bent one way, before any second-order effect. Moments are positive along `direction`. */
export interface FirstOrder {
  readonly column: Column;
  readonly direction: Direction;
  readonly slender: Slender;
  /** Undefined for a tie. */
  readonly lambdaLim: number | undefined;
  /** The eccentricity that is added, and the one that is a floor. */
  readonly ea: number;
  readonly eMin: number;
  /** The lesser end moment as given: negative in double curvature. */
  readonly lesser: number;
  /** The sizes of the end moments and of the equivalent one at mid-height, each with N·ea. */
  readonly M01: number;
  readonly M02: number;
  readonly M0e: number;
}

interface DesignMoment extends SecondOrder {
  readonly MEd: number;
}

const NO_SECOND_ORDER: SecondOrder = { curvature: 0, e2: 0 };

function eccentricities({ section, N, l0, settings }: Column, direction: Direction): { ea: number; eMin: number } {
  if (N <= 0) return { ea: 0, eMin: 0 };
  const { eccentricity, addsEccentricity } = BENDING_RULES[settings.code];
  const byCode = eccentricity(depthAlong(section.shape, direction), l0);
  const bow = COLUMN_RULES[settings.code].imperfection(l0, settings.length ?? l0);
  const own = typeof settings.eMin === "number" ? settings.eMin : 0;
  return addsEccentricity ? { ea: bow + byCode, eMin: own } : { ea: bow, eMin: Math.max(byCode, own) };
}

/** `greater` is not negative; `lesser` is negative in double curvature. */
export function firstOrder(column: Column, direction: Direction, greater: number, lesser: number): FirstOrder {
  const { section, N, l0, settings } = column;
  const { shape, concrete, steel } = section;
  checkUltimate(settings);
  const { ea, eMin } = eccentricities(column, direction);
  // A column that sways has its second-order moment at the end, so the other end's moment gives no relief.
  const relief = l0 > (settings.length ?? l0) ? greater : lesser;
  const As = steelArea(section.bars);
  const slender: Slender = {
    lambda: l0 / Math.sqrt(inertiaAlong(shape, direction) / shape.area),
    nu: N / (shape.area * concrete.fcd),
    omega: (As * steel.fyd) / (shape.area * concrete.fcd),
    rho: As / shape.area,
    meanStress: N / shape.area,
    // Moments that come mostly from the imperfection count as uniform. EN 1992-1-1 §5.8.3.1(1).
    momentRatio: greater > N * ea ? relief / greater : 1,
    phiEf: creepOf(settings),
    fck: concrete.fck,
  };
  const lambdaLim = N > 0 ? COLUMN_RULES[settings.code].lambdaLim(slender) : undefined;
  const M0e = Math.max(0.6 * greater + 0.4 * relief, 0.4 * greater) + N * ea;
  const [M01, M02] = [Math.abs(lesser) + N * ea, greater + N * ea];
  return { column, direction, slender, lambdaLim, ea, eMin, lesser, M01, M02, M0e };
}

const modelColumns = new WeakMap<FirstOrder, SecondOrder>();

/** It takes a whole moment–curvature curve, so it is solved once for all the results of one case. */
function modelColumnOf(first: FirstOrder): SecondOrder {
  const second = modelColumns.get(first) ?? modelColumn(first.column, first.direction, first.M0e);
  modelColumns.set(first, second);
  return second;
}

export function secondOrder(first: FirstOrder): SecondOrder {
  const { column, direction, slender, lambdaLim } = first;
  if (lambdaLim === undefined || slender.lambda <= lambdaLim) return NO_SECOND_ORDER;
  if (column.section.bars.length === 0) throw noAnswer("noSteel", "As");
  return column.settings.slender === "model" ? modelColumnOf(first) : nominalCurvature(column, direction, slender);
}

/** The greatest moment at an end or near mid-height, and never less than the least eccentricity gives. */
export function designMoment(first: FirstOrder): DesignMoment {
  const second = secondOrder(first);
  const { N } = first.column;
  const M2 = N * second.e2;
  return { ...second, MEd: Math.max(first.M02, first.M0e + M2, first.M01 + M2 / 2, N * first.eMin) };
}
