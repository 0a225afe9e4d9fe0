import { DEFLECTION_RULES, type Support } from "../codes/deflection";
import { centroidOfBars, type Section, steelArea } from "../section/section";
import { noAnswer } from "./problems";
import { positiveZone, rangeOn, valueAt } from "./zone";

/** A flange exactly three times its web is a flange, whatever the last digit says. */
const ROUNDING = 1e-6;

export interface SpanDepth {
  readonly rho: number;
  readonly rho1: number;
  /** The span over the depth that the code uses, and its limit. */
  readonly ratio: number;
  readonly limit: number;
}

/**
 * The slenderness up to which the deflection need not be calculated. `sense` is the sign of Mx at the section that
 * governs. The steel of each half of the depth is its stretched or compressed steel, and b·d is the concrete within d.
 */
export function spanDepth(section: Section, span: number, support: Support, sense: number): SpanDepth {
  const { shape, bars, concrete, steel } = section;
  const rules = DEFLECTION_RULES[concrete.code];
  if (span > rules.longestSpan) throw noAnswer("spanBeyondRule", "span", { most: rules.longestSpan });
  const [bottom, top] = rangeOn(shape, { s0: 0, sx: 0, sy: sense }, shape.centroid);
  const h = top - bottom;
  const depth = { s0: top, sx: 0, sy: -sense };
  const stretched = bars.filter((bar) => valueAt(depth, shape.centroid, bar) > h / 2 + ROUNDING);
  const compressed = bars.filter((bar) => valueAt(depth, shape.centroid, bar) < h / 2 - ROUNDING);
  if (!stretched.length) throw noAnswer("bareStretchedFace", "section");
  const d = valueAt(depth, shape.centroid, centroidOfBars(stretched));
  const areaWithin = (reach: number): number =>
    positiveZone(shape, { s0: reach - top, sx: 0, sy: sense }, shape.centroid).A;
  const widthAt = (reach: number): number => areaWithin(reach + 1) - areaWithin(reach);
  const flanged = widthAt(0) >= 3 * Math.min(widthAt(0.5 * h), widthAt(0.75 * h)) - ROUNDING;
  const [rho, rho1] = [steelArea(stretched) / areaWithin(d), steelArea(compressed) / areaWithin(d)];
  const limit = rules.spanDepthLimit({ support, fck: concrete.fck, fyk: steel.fyk, rho, rho1, flanged });
  return { rho, rho1, ratio: span / { h, d }[rules.depth], limit };
}
