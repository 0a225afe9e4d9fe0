import { CRACK_RULES, type CrackedFace, type CrackTerms, type Gap } from "../codes/cracking";
import { Ecm, fctm } from "../materials/concrete";
import { clamp } from "../numeric/clamp";
import { leastBy, sumOf } from "../numeric/lists";
import { type Rectangle, sectionOfRectangle } from "../section/rectangle";
import { barArea, barCount, equivalentDiameter, type Reinforcement } from "../section/reinforcement";
import type { Forces, Section } from "../section/section";
import type { Point } from "../section/shape";
import { FOUR_SIDES, TOP_AND_BOTTOM, worstWithEccentricity } from "./added-eccentricity";
import { clearCoverOf, gapsOf } from "./bar-placing";
import { greatestTension, staysWhole, uncrackedState } from "./cracking-moment";
import { type EffectiveArea, effectiveArea } from "./effective-area";
import { checkElastic, type ElasticState, slopeOf, solvedState, whollyCompressed } from "./elastic-state";
import { compressedSide } from "./inertia";
import { DEFAULT_N, type ServiceSettings } from "./settings";
import { valueAt } from "./zone";

interface CrackSettings extends ServiceSettings {
  readonly alphaE?: number;
  readonly kt?: number;
  readonly cover?: number;
  readonly spacing?: number;
  readonly cracked?: "yes" | "auto";
}

/** The crack on one face. */
export interface Crack {
  readonly wk: number;
  readonly area: EffectiveArea;
  readonly face: CrackedFace;
  readonly terms: CrackTerms;
}

export interface CrackWidth {
  readonly wk: number;
  /** Cracked, unless `cracked=auto` finds the section whole. */
  readonly state: ElasticState;
  /** The widest. Undefined where none opens. */
  readonly crack?: Crack;
}

/** A section, and what its bars' coordinates may not tell. */
interface Detailed {
  readonly section: Section;
  readonly sides: readonly Point[];
  gaps(area: EffectiveArea, face: Point): readonly Gap[];
}

function crackOn(detailed: Detailed, state: ElasticState, side: Point, settings: CrackSettings): Crack | undefined {
  const { section, forces, plane, n, least, greatest } = state;
  const { shape, concrete, steel } = section;
  const rules = CRACK_RULES[concrete.code];
  const isTie = greatest <= 0;
  const area = effectiveArea(section, side, isTie ? undefined : -least / slopeOf(state), rules);
  const fullShare = Math.max(...area.bars.map(({ share }) => share));
  const sigmaS = Math.max(
    ...area.bars.map(({ bar, share }) => -n * valueAt(plane, shape.centroid, bar) * (share / fullShare)),
  );
  // A crack that stops short of the bars has no width at their level.
  if (sigmaS <= 0) return undefined;
  const face: CrackedFace = {
    sigmaS,
    rhoEff: area.AsEff / area.AcEff,
    phi: area.phi,
    cover: settings.cover ?? clearCoverOf(shape, area.outerBars, side),
    gaps: settings.spacing ? [{ width: settings.spacing, share: 1 }] : detailed.gaps(area, side),
    stretchedDepth: area.stretchedDepth,
    strainRatio: isTie ? greatest / least : 0,
    ribbed: steel.grade.ribbed,
    fctm: fctm(concrete),
    Es: steel.Es,
    alphaE: settings.alphaE ?? steel.Es / Ecm(concrete),
    kt: settings.kt ?? 0.4,
    sigmaCt: () => greatestTension(uncrackedState(section, forces, settings)),
  };
  const terms = rules.terms(face);
  return { wk: terms.epsSm * terms.srMax, area, face, terms };
}

/** Steel at two levels alone is a beam's or a slab's, whose sides are not faces with bars of their own. */
function hasSideBars({ bars }: Section): boolean {
  const levels = bars.map(({ y }) => y);
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  return levels.some((y) => Math.min(y - low, high - y) > (high - low) / 4);
}

/** The most stretched side. A tie cracks all round, so there the opposite side and the upright faces count too. */
function stretchedSides(state: ElasticState): readonly Point[] {
  const compressed = compressedSide(state);
  const stretched = { x: -compressed.x, y: -compressed.y };
  if (state.greatest > 0) return [stretched];
  return [stretched, compressed, ...(hasSideBars(state.section) ? FOUR_SIDES : TOP_AND_BOTTOM)];
}

function widthUnder(detailed: Detailed, forces: Forces, settings: CrackSettings): CrackWidth {
  const { section } = detailed;
  if (settings.cracked === "auto") {
    const whole = uncrackedState(section, forces, settings);
    if (staysWhole(whole)) return { wk: 0, state: whole };
  }
  const state = solvedState(section, forces, settings.n ?? DEFAULT_N);
  if (whollyCompressed(state)) return { wk: 0, state };
  let widest: Crack | undefined;
  for (const side of stretchedSides(state)) {
    const crack = crackOn(detailed, state, side, settings);
    if (crack && !(widest && widest.wk >= crack.wk)) widest = crack;
  }
  checkElastic(state.sigmaS ?? 0, section, forces.Mx || forces.My ? "MEd" : "NEd");
  return { wk: widest?.wk ?? 0, state, crack: widest };
}

function widthOf(detailed: Detailed, forces: Forces, settings: CrackSettings): CrackWidth {
  const under = (moved: Forces): CrackWidth => widthUnder(detailed, moved, settings);
  return worstWithEccentricity(forces, settings.eAdd, detailed.sides, under, ({ wk }) => wk);
}

export function crackWidth(section: Section, forces: Forces, settings: CrackSettings): CrackWidth {
  const gaps = (area: EffectiveArea, face: Point): Gap[] => gapsOf(section.shape, area, face);
  return widthOf({ section, sides: FOUR_SIDES, gaps }, forces, settings);
}

/** Groups given by pitch lie between one another. A single bar has the whole width. */
function layerSpacing({ area, groups }: Reinforcement, phi: number, b: number, depth: number): number {
  const perLength = sumOf(groups, ({ pitch }) => (pitch ? 1 / pitch : 0));
  if (perLength > 0) return 1 / perLength;
  const count = groups.length ? barCount(groups) : area / barArea(phi);
  return count > 1 ? clamp((b - 2 * depth) / (count - 1), 0, b) : b;
}

/** `phi` serves a layer given as a bare area. */
export function rectangleCrackWidth(
  rectangle: Rectangle,
  phi: number | undefined,
  forces: Forces,
  settings: CrackSettings,
): CrackWidth {
  const layers = [rectangle.bottom, rectangle.top].filter(({ area }) => area > 0);
  const { shape, bars: lumps, concrete, steel } = sectionOfRectangle(rectangle);
  const bars = lumps.map(({ x, y, area }, i) => {
    const { groups } = layers[i];
    return { x, y, area, phi: groups.length ? equivalentDiameter(groups) : phi };
  });
  const gaps = (area: EffectiveArea): Gap[] => {
    const { bar, depth } = leastBy(area.outerBars, (counted) => counted.depth);
    const layer = layers[bars.findIndex((lump) => lump === bar)];
    return [{ width: layerSpacing(layer, area.phi, rectangle.b, depth), share: 1 }];
  };
  return widthOf({ section: { shape, bars, concrete, steel }, sides: TOP_AND_BOTTOM, gaps }, forces, settings);
}
