import type { CombinationSettings } from "../actions/combination";
import { PUNCHING_RULES } from "../codes/punching";
import { MOST_COUNTED_RHO } from "../codes/shear";
import type { Concrete } from "../materials/concrete";
import { findPeak } from "../numeric/root";
import { type ColumnPad, effectiveDepth } from "./pad";
import { conePerimeter, type Perimeter, roundedEffective, roundedPerimeter } from "./pad-perimeters";
import { badInput } from "./problems";
import { coneStrength, type FaceSettings, faceStrength, perimeterStrength } from "./punching-strength";
import { type Contact, contactOf } from "./soil";

interface CheckedPerimeter extends Perimeter {
  readonly vRd: number;
  readonly VRd: number;
  readonly ratio: number;
}

export interface PadPunching {
  /** The height of the control sections. */
  readonly depth: number;
  readonly governing: CheckedPerimeter;
  /** The cone has none of these. */
  readonly rho?: number;
  readonly vRdc?: number;
  readonly face?: CheckedPerimeter;
}

const SAMPLES = 8;

/** A hair, as a share of the distance: it keeps the search on one side of an edge of the pad. */
const HAIR = 1e-9;

function checked(perimeter: Perimeter, vRd: number, depth: number): CheckedPerimeter {
  const VRd = vRd * perimeter.u * depth;
  return { ...perimeter, vRd, VRd, ratio: perimeter.effective / VRd };
}

function worse(a: CheckedPerimeter, b: CheckedPerimeter): CheckedPerimeter {
  return b.ratio > a.ratio ? b : a;
}

/** Samples first, since with moments and uplift one peak is not certain. */
function worstBetween(at: (a: number) => CheckedPerimeter, from: number, to: number): CheckedPerimeter {
  const step = (to - from) / SAMPLES;
  const sampled = Array.from({ length: SAMPLES + 1 }, (_, i) => at(Math.min(from + i * step, to))).reduce(worse);
  const [low, high] = [Math.max(sampled.a - step, from), Math.min(sampled.a + step, to)];
  return worse(sampled, at(findPeak((a) => at(a).ratio, low, high, 1e-5 * to)));
}

/** Every perimeter up to 2d. The ratio jumps where a side leaves the pad, so each stretch is searched by itself. */
function worstPerimeter(pad: ColumnPad, contact: Contact, d: number, vRdc: number): CheckedPerimeter {
  const overhangs = [(pad.B - pad.cB) / 2, (pad.L - pad.cL) / 2];
  const last = Math.min(2 * d, 0.99 * Math.hypot(...overhangs));
  const ends = [...new Set(overhangs.filter((a) => a < last).sort((a, b) => a - b)), last];
  const at = (a: number): CheckedPerimeter => checked(roundedPerimeter(pad, contact, a), (vRdc * 2 * d) / a, d);
  return ends.map((to, i) => worstBetween(at, (ends[i - 1] ?? 0) + HAIR * to, to)).reduce(worse);
}

/** The whole load on the column's own perimeter, with the β of the perimeter at 2d. EN 1992-1-1 (6.53). */
function columnFace(pad: ColumnPad, d: number): Perimeter {
  return { a: 0, u: 2 * (pad.cB + pad.cL), VEd: pad.NEd, effective: roundedEffective(pad, 2 * d, pad.NEd) };
}

/** Without punching reinforcement. `As` holds all the bottom steel along B, and all that along L. */
export function padPunching(
  pad: ColumnPad,
  concrete: Concrete,
  As: readonly [number, number],
  settings: CombinationSettings & FaceSettings,
): PadPunching {
  const { B, L, H, cB, cL } = pad;
  const d = effectiveDepth(pad);
  if (cB === B || cL === L) throw badInput("columnWiderThanPad", cB === B ? "cB" : "cL", { side: cB === B ? B : L });
  const contact = contactOf(pad, "favourable", settings);
  if (PUNCHING_RULES[settings.code].model === "cone") {
    return { depth: H, governing: checked(conePerimeter(pad, contact), coneStrength(concrete), H) };
  }
  const rho = Math.min(Math.sqrt((As[0] * As[1]) / (B * L)) / d, MOST_COUNTED_RHO);
  const vRdc = perimeterStrength(concrete, d, rho);
  const face = checked(columnFace(pad, d), faceStrength(concrete, settings), d);
  return { depth: d, rho, vRdc, face, governing: worse(face, worstPerimeter(pad, contact, d, vRdc)) };
}
