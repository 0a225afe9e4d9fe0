import { BENDING_RULES } from "../codes/bending";
import { COLUMN_RULES, type Slender } from "../codes/columns";
import { noAnswer } from "../problems";
import { forcesAlong } from "../resistance/surface";
import { ultimateSurface } from "../resistance/ultimate";
import { type Direction, opposite, square } from "../section/direction";
import { steelArea } from "../section/section";
import { depthAlong } from "../section/shape";
import { checkUltimate } from "../shear/web";
import { axialCap, type Column, creepOf, inertiaAlong, weakestDirection } from "./column";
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

export interface DesignMoment extends SecondOrder {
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

function secondOrder({ column, direction, slender, lambdaLim, M0e }: FirstOrder): SecondOrder {
  if (lambdaLim === undefined || slender.lambda <= lambdaLim) return NO_SECOND_ORDER;
  if (column.section.bars.length === 0) throw noAnswer("noSteel", "As");
  return column.settings.slender === "model"
    ? modelColumn(column, direction, M0e)
    : nominalCurvature(column, direction, slender);
}

/** The greatest moment at an end or near mid-height, and never less than the least eccentricity gives. */
export function designMoment(first: FirstOrder): DesignMoment {
  const second = secondOrder(first);
  const { N } = first.column;
  const M2 = N * second.e2;
  return { ...second, MEd: Math.max(first.M02, first.M0e + M2, first.M01 + M2 / 2, N * first.eMin) };
}

function sectionUtilisation({ column: { section, N }, direction }: FirstOrder, M: number): number {
  const utilisation = ultimateSurface(section).utilisation(forcesAlong(N, M, direction));
  if (utilisation === Infinity) throw noAnswer("noSteel", "As");
  return utilisation;
}

/** On the section's true domain; by the model column, also the first-order moment over the greatest that stands. */
export function utilisationOf(first: FirstOrder): number {
  const { MEd, M0Rd } = designMoment(first);
  return Math.max(sectionUtilisation(first, MEd), M0Rd ? first.M0e / M0Rd : 0);
}

/** The end with the lesser moment, pushed the other way. With unequal steel it can be the weaker end. */
function utilisationAtOtherEnd(first: FirstOrder): number {
  const { column, lesser, ea, eMin, M01, M02 } = first;
  const { N } = column;
  if (lesser >= 0 && M01 === M02) return 0;
  const M = lesser < 0 ? -M01 - (N * secondOrder(first).e2) / 2 : lesser - N * ea;
  return sectionUtilisation(first, lesser < N * eMin ? Math.min(M, -N * eMin) : M);
}

function imperfectOnly(column: Column, direction: Direction): number {
  return utilisationOf(firstOrder(column, direction, 0, 0));
}

/** With the imperfection alone: at right angles to the moment, and about the weakest axis if that is neither. */
export function utilisationAcross({ column, direction }: FirstOrder): number {
  const weakest = weakestDirection(column.section.shape);
  const isSkew = [direction, square(direction)].every(
    (axis) => inertiaAlong(column.section.shape, axis) > inertiaAlong(column.section.shape, weakest) * (1 + 1e-9),
  );
  const axes = isSkew ? [square(direction), weakest] : [square(direction)];
  return Math.max(...axes.flatMap((axis) => [imperfectOnly(column, axis), imperfectOnly(column, opposite(axis))]));
}

/** In the moment's plane. Where the eccentricities, or unequal steel, can outweigh the moment, in its other sense too. */
export function utilisationInPlane(first: FirstOrder): number {
  const { column, direction, ea, eMin, M02 } = first;
  const { steelCentre, steelShareOfSquash } = ultimateSurface(column.section).states;
  const offset = steelShareOfSquash * (steelCentre.x * direction.sin + steelCentre.y * direction.cos);
  const canReverse = M02 - column.N * ea < column.N * (Math.max(ea, eMin) + Math.max(offset, 0));
  const reversed = canReverse ? imperfectOnly(column, opposite(direction)) : 0;
  return Math.max(utilisationOf(first), utilisationAtOtherEnd(first), reversed);
}

export function columnUtilisation(first: FirstOrder): number {
  const { section, N } = first.column;
  return Math.max(utilisationInPlane(first), utilisationAcross(first), N / (axialCap(section) ?? Infinity));
}
