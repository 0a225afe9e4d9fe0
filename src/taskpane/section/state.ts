import type { Concrete } from "../../core/materials/concrete";
import { steelStress } from "../../core/materials/steel";
import { blockDepth, lawExponent, peakStrain, peakStress } from "../../core/resistance/response";
import { extent } from "../../core/section/shape";
import { DEFAULT_N } from "../../core/service/settings";
import { Refusal } from "../../functions/evaluate";
import type { Language } from "../../locale/language";
import { FIGURE_WORDS as WORDS } from "../../locale/pane/results";
import type { Look } from "../context";
import type { NeutralAxis } from "../drawing/Concrete";
import { along, direction } from "../drawing/geometry";
import { fixed } from "../format";
import { loadArguments, results } from "./checks";
import type { Load, SectionInHand } from "./model";

interface Fibre {
  /** From the most compressed fibre, square to the neutral axis, mm. */
  readonly depth: number;
  readonly stress: number;
}

/** What the diagrams show. Strains are in ‰ and stresses in MPa, all positive in compression. */
export interface SectionState extends NeutralAxis {
  /** Of the whole section, square to the axis. */
  readonly depth: number;
  /** At the most and the least compressed fibre. */
  readonly strains: readonly [number, number];
  readonly sigmaC: number;
  /** Down the compressed concrete. */
  readonly concrete: readonly Fibre[];
  readonly bars: readonly (Fibre & { readonly strain: number })[];
  /** For a ULS load, the point of the boundary on its ray, which this state is of: kN and kNm. */
  readonly limit?: { readonly N: number; readonly M: number };
}

const SAMPLES = 24;

function concreteStresses(concrete: Concrete, top: number, slope: number, depth: number): Fibre[] {
  const peak = peakStress(concrete);
  if (concrete.law === "block") {
    return [0, blockDepth(concrete, top, top - slope * depth, depth)].map((z) => ({ depth: z, stress: peak }));
  }
  return Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const z = (i / SAMPLES) * Math.min(top / slope, depth);
    const shortfall = Math.max(1 - (top - slope * z) / peakStrain(concrete), 0);
    return { depth: z, stress: peak * (1 - shortfall ** lawExponent(concrete)) };
  });
}

const numberOr = (value: number | Refusal | undefined, fallback: number): number =>
  typeof value === "number" ? value : fallback;

/**
 * A ULS load gives the failure state on its ray; a service load, its own state by the n method.
 * Undefined where the load is zero, or the method has no state.
 */
export function stateOf(inHand: SectionInHand, load: Load, language: Language): SectionState | Refusal | undefined {
  if (load.N === 0 && load.Mx === 0 && load.My === 0) return undefined;
  const { shape, bars, concrete, steel } = inHand.section;
  const args = loadArguments(inHand, load, language);
  const common = ["x", "axisAngle", "sigmaC", "sigmaS"] as const;
  const ultimate =
    load.combination === "uls" ? results("RC.SEC.CHECK", args, [...common, "epsC", "epsS", "NRay", "MRay"]) : undefined;
  const found = ultimate ?? results("RC.SEC.STRESS", args, common);
  const { sigmaC } = found;
  if (sigmaC instanceof Refusal) return sigmaC;

  const axisAngle = numberOr(found.axisAngle, 0);
  const x = numberOr(found.x, sigmaC > 0 ? Infinity : -Infinity);
  const up = direction(axisAngle);
  const [low, high] = extent(shape.outline, up.x, up.y);
  const [depth, barDepths] = [high - low, bars.map((bar) => high - along(up, bar))];

  // The n method, which `method=allowable` uses too, gives stresses alone: Hooke's law gives the strains.
  const elastic = typeof ultimate?.epsC !== "number";
  const epsC = elastic ? ((inHand.options.n ?? DEFAULT_N) * sigmaC) / steel.Es : numberOr(ultimate?.epsC, 0) / 1000;
  const epsS = elastic ? numberOr(found.sigmaS, 0) / steel.Es : numberOr(ultimate?.epsS, 0) / 1000;
  const lowestBar = Math.max(...barDepths);
  const slope = sigmaC > 0 ? epsC / x : epsS / (lowestBar - x);
  const top = sigmaC > 0 ? epsC : slope * lowestBar - epsS;

  const linear = [0, Math.min(x, depth)].map((z) => ({ depth: z, stress: sigmaC * (1 - z / x) }));
  return {
    x,
    axisAngle,
    depth,
    strains: [1000 * top, 1000 * (top - slope * depth)],
    sigmaC,
    concrete: sigmaC <= 0 ? [] : elastic ? linear : concreteStresses(concrete, top, slope, depth),
    bars: barDepths.map((z) => {
      const strain = top - slope * z;
      return { depth: z, strain: 1000 * strain, stress: elastic ? steel.Es * strain : steelStress(steel, strain) };
    }),
    limit: ultimate && { N: numberOr(ultimate.NRay, 0), M: numberOr(ultimate.MRay, 0) },
  };
}

/** Whose state it is, and where its neutral axis lies. */
export function stateNote({ x, limit }: SectionState, { label }: Load, { t, language }: Look): string {
  const whose = limit
    ? t(WORDS.atLimit, { label, N: fixed(limit.N, 0, language), M: fixed(limit.M, 1, language) })
    : t(WORDS.inService, { label });
  return Math.abs(x) < 1e5 ? `${whose} · x = ${fixed(x, 0, language)} mm` : whose;
}
