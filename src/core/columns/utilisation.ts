import { noAnswer } from "../problems";
import { forcesAlong } from "../resistance/surface";
import { ultimateSurface } from "../resistance/ultimate";
import { type Direction, opposite, quarterTurn } from "../section/direction";
import { axialCap, type Column, inertiaAlong, weakestDirection } from "./column";
import { designMoment, firstOrder, type FirstOrder, secondOrder } from "./design-moment";

function sectionUtilisation({ column: { section, N }, direction }: FirstOrder, M: number): number {
  const utilisation = ultimateSurface(section).utilisation(forcesAlong(N, M, direction));
  if (utilisation === Infinity) throw noAnswer("noSteel", "As");
  return utilisation;
}

/** On the section's true domain; by the model column, also the first-order moment over the greatest that stands. */
function utilisationOf(first: FirstOrder): number {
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
  const isSkew = [direction, quarterTurn(direction)].every(
    (axis) => inertiaAlong(column.section.shape, axis) > inertiaAlong(column.section.shape, weakest) * (1 + 1e-9),
  );
  const axes = isSkew ? [quarterTurn(direction), weakest] : [quarterTurn(direction)];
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
