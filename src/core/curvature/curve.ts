import { findRoot } from "../numeric/root";
import { traceCurve } from "../numeric/trace";
import { noAnswer as coreNoAnswer } from "../problems";
import { resistanceAt } from "../resistance/capacity";
import { peakStrain, Response } from "../resistance/response";
import { forcesAlong } from "../resistance/surface";
import { ultimateSurface } from "../resistance/ultimate";
import { type Direction, momentAlong } from "../section/direction";
import type { Section } from "../section/section";
import { passes } from "../utilisation";
import { badInput, noAnswer } from "./problems";
import { CurvatureSearch } from "./search";

export type Failure = "concrete" | "steel" | "softening";

/** A point of the curve: x is the curvature, y the moment. */
export interface Sample {
  readonly x: number;
  readonly y: number;
}

export interface MomentCurvature {
  readonly search: CurvatureSearch;
  /** Of the section without confinement. */
  readonly MRd: number;
  readonly end: Sample;
  readonly failure: Failure;
  /** Points between the ends that a drawing must not miss. */
  readonly landmarks: readonly Sample[];
}

export interface Ductility {
  /** Where the stretched steel yields or the concrete reaches its peak strain, whichever comes first. */
  readonly first: Sample;
  /** The conventional yield curvature, and the ultimate one over it. Undefined unless both moments are positive. */
  readonly curvatureY?: number;
  readonly ductility?: number;
}

export function sampleAt(search: CurvatureSearch, curvature: number): Sample {
  return { x: curvature, y: search.momentAt(curvature) };
}

/** The curve by the design laws. It ends on the very state that gives MRd. */
export function momentCurvature(section: Section, N: number, direction: Direction): MomentCurvature {
  if (section.concrete.law === "block") throw badInput("blockHasNoCurve", "law");
  if (section.bars.length === 0) throw coreNoAnswer("noSteel", "As");
  const surface = ultimateSurface(section);
  const point = resistanceAt(surface, N, direction);
  const ultimate = point.plane ? momentAlong({ Mx: point.plane.kx, My: point.plane.ky }, direction) : 0;
  if (!(ultimate > 0) || N >= surface.states.squashN) throw noAnswer("noCurveAtN", "NEd");
  const search = new CurvatureSearch(new Response(surface.section), N, direction);
  if (!passes(surface.utilisation(forcesAlong(N, search.momentAt(0), direction)))) throw noAnswer("noCurveAtN", "NEd");
  const MRd = momentAlong(point, direction);
  search.momentAt(ultimate);
  const failure = passes(section.steel.epsUd / Math.max(search.epsS, 0)) ? "steel" : "concrete";
  return { search, MRd, end: { x: ultimate, y: MRd }, failure, landmarks: [] };
}

/** The first curvature, up to `last`, at which `reached` rises to 1. */
export function firstReaching(search: CurvatureSearch, last: number, reached: () => number): Sample {
  const excess = (curvature: number): number => {
    search.momentAt(curvature);
    return reached() - 1;
  };
  const [atStart, atLast] = [excess(0), excess(last)];
  if (atStart >= 0) return sampleAt(search, 0);
  return sampleAt(search, atLast <= 0 ? last : findRoot(excess, 0, last, 1e-10 * last, atStart, atLast));
}

function firstYield({ search, end }: MomentCurvature): Sample {
  const { concrete, steel } = search.response.section;
  return firstReaching(search, end.x, () => Math.max(search.epsS / steel.epsYd, search.epsC / peakStrain(concrete)));
}

/** NTC 2018 §4.1.2.3.4.2: the first yield is carried up to MRd along its secant. */
export function ductilityOf(curve: MomentCurvature): Ductility {
  const first = firstYield(curve);
  if (!(first.x > 0 && first.y > 0 && curve.MRd > 0)) return { first };
  const curvatureY = (first.x * curve.MRd) / first.y;
  return { first, curvatureY, ductility: curve.end.x / curvatureY };
}

/** Rows curvature, M, from no curvature to failure. */
export function curveRows(curve: MomentCurvature, count: number): number[][] {
  const { search, end, landmarks } = curve;
  const inner = [firstYield(curve), ...landmarks].map(({ x }) => x).filter((x) => x > 0 && x < end.x);
  const knots = [0, ...inner.sort((a, b) => a - b), end.x];
  return traceCurve(
    (curvature) => [curvature, curvature === end.x ? end.y : sampleAt(search, curvature).y],
    knots,
    count,
  );
}
