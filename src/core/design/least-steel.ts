import { BEAM_DETAILING } from "../codes/beam-detailing";
import type { CodeName } from "../codes/code";
import { findRoot } from "../numeric/root";
import type { MethodSettings } from "../resistance/method";
import { passes } from "../utilisation";

export interface DesignSettings extends MethodSettings {
  /** The most steel in all to design for, over the concrete, in place of the code's limit for each face. */
  readonly rhoMax?: number;
}

/** DM96 sets no limit for beams: this is the one that it sets for columns. */
const DM96_RHO_MAX = 0.06;

/** The most steel that the code allows on one face, over the concrete. */
export function faceRatioLimit(code: CodeName): number {
  return BEAM_DETAILING[code].rhoMax ?? DM96_RHO_MAX;
}

/** In N or N·mm. An analysis leaves such values where it means zero, as at a pinned support. */
const NOISE = 1e-2;

export function withoutNoise(load: number): number {
  return Math.abs(load) < NOISE ? 0 : load;
}

export function isGhersi({ method }: MethodSettings): boolean {
  return method === "ghersi" || method === "ghersi3";
}

/** Ghersi's forms take their lever arm from the bars, so "no steel" is a trace of it, in mm². */
export function leastCheckable(settings: MethodSettings): number {
  return isGhersi(settings) ? 1e-9 : 0;
}

/** Lopsided steel can raise the utilisation as it grows, so the search climbs and keeps the first crossing. */
const STEPS = [1 / 64, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 3 / 4, 1];

/** The least amount of steel, up to `most`, whose utilisation passes. Undefined where none does. */
export function leastSteel(utilisationWith: (amount: number) => number, most: number): number | undefined {
  // The resistance, not the utilisation, is nearly linear in the steel and stays finite without it.
  const reserve = (amount: number): number => Math.min(1 / utilisationWith(amount), 10) - 1;
  const suffices = (spare: number): boolean => passes(1 / (spare + 1));
  let [low, atLow] = [0, reserve(0)];
  if (suffices(atLow)) return 0;
  for (const step of STEPS) {
    const high = step * most;
    const atHigh = reserve(high);
    if (suffices(atHigh)) {
      let amount = atHigh <= 0 ? high : findRoot(reserve, low, high, 1e-13 * high, atLow, atHigh);
      for (let nudge = 1e-12 * high; !suffices(reserve(amount)); nudge *= 4) amount = Math.min(amount + nudge, high);
      return amount;
    }
    [low, atLow] = [high, atHigh];
  }
  return undefined;
}
