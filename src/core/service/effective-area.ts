import type { CrackRules } from "../codes/cracking";
import { clamp } from "../numeric/clamp";
import { sumOf } from "../numeric/lists";
import { barArea } from "../section/reinforcement";
import type { Bar, Section } from "../section/section";
import type { Point } from "../section/shape";
import { badInput, noAnswer } from "./problems";
import { positiveZone, rangeOn, valueAt } from "./zone";

/** Each pass takes in the bars that the last one's depth has reached. A fixed number keeps the result continuous. */
const PASSES = 3;
const ROUNDING = 1e-6;

/** A bar `depth` below the most stretched fibre, of which `share` counts. */
export interface CountedBar {
  readonly bar: Bar;
  readonly depth: number;
  readonly share: number;
}

/** The concrete in tension that the steel of one face controls. Lengths are square to that face. */
export interface EffectiveArea {
  readonly h: number;
  readonly stretchedDepth: number;
  /** The layer nearest the face, the bars in the nearer half of the section, and those in the band. */
  readonly outerBars: readonly CountedBar[];
  readonly nearHalf: readonly CountedBar[];
  readonly bars: readonly CountedBar[];
  readonly AsEff: number;
  /** From the face to the centroid of that steel: h − d. */
  readonly a: number;
  readonly phi: number;
  readonly hcEff: number;
  readonly AcEff: number;
}

export function sumOver(bars: readonly CountedBar[], term: (counted: CountedBar) => number): number {
  return sumOf(bars, (counted) => counted.share * counted.bar.area * term(counted));
}

/** Σn·Ø²/Σn·Ø. EN 1992-1-1 (7.12). */
export function diameterOf(bars: readonly CountedBar[]): number {
  const perimeters = sumOver(bars, ({ bar: { phi } }) => {
    if (phi === undefined) throw badInput("needsBarDiameter", "phi");
    return 1 / phi;
  });
  return sumOver(bars, () => 1) / perimeters;
}

/**
 * The band of depth hc,eff under the face that looks along the unit vector `face`, and its steel. `tensionDepth` is
 * h − x, or undefined in a tie. A bar counts in full while its centre is in the band, and the outermost one always
 * does. Further in its share fades to nothing, so that nothing jumps as the neutral axis turns.
 */
export function effectiveArea(
  { shape, bars: all }: Section,
  face: Point,
  tensionDepth: number | undefined,
  rules: CrackRules,
): EffectiveArea {
  const height = { s0: 0, sx: face.x, sy: face.y };
  const [far, near] = rangeOn(shape, height, shape.centroid);
  const h = near - far;
  const depths = all.map((bar) => near - valueAt(height, shape.centroid, bar));
  const outermost = Math.min(...depths);
  if (outermost > h / 2 + ROUNDING) throw noAnswer("bareStretchedFace", "section");
  // In a thin member the fade must end before the steel of the other face.
  const fade = Math.min(outermost / 2, Math.max(h / 2 - outermost, h / 1000));
  const within = (band: number, shared = tensionDepth === undefined): CountedBar[] =>
    all
      .map((bar, i) => {
        // The two faces of a tie share the bars at its middle.
        const ours = shared ? clamp(0.5 + (h / 2 - depths[i]) / fade, 0, 1) : 1;
        const share = ours * clamp(1 - (depths[i] - Math.max(band, outermost)) / fade, 0, 1);
        return { bar, depth: depths[i], share };
      })
      .filter(({ share }) => share > 0);
  const deepest = Math.min(h / 2, rules.stretchedShare * (tensionDepth ?? Infinity));
  const steelOf = (bars: readonly CountedBar[]): Pick<EffectiveArea, "bars" | "AsEff" | "a" | "phi" | "hcEff"> => {
    const AsEff = sumOver(bars, () => 1);
    const a = sumOver(bars, ({ depth }) => depth) / AsEff;
    const phi = diameterOf(bars);
    return { bars, AsEff, a, phi, hcEff: Math.min(rules.reach(a, phi), deepest) };
  };
  const outerBars = within(0, false);
  let steel = steelOf(outerBars);
  for (let pass = 0, band = 0; pass < PASSES && steel.hcEff !== band; pass++) {
    band = steel.hcEff;
    steel = steelOf(within(band));
  }
  const { bars, AsEff, a, phi, hcEff } = steel;
  const band = positiveZone(shape, { s0: hcEff - near, sx: face.x, sy: face.y }, shape.centroid).A;
  const controlled = (AsEff / barArea(phi)) * (rules.widthPerBar ?? Infinity) * phi * hcEff;
  return {
    h,
    stretchedDepth: tensionDepth ?? h,
    outerBars,
    nearHalf: within(h / 2, false),
    bars,
    AsEff,
    a,
    phi,
    hcEff,
    AcEff: Math.min(band, controlled),
  };
}
