import { steelStress } from "../materials/steel";
import { centredRectangle } from "../resistance/centred";
import { CRUSHING, LimitStates, SQUASH } from "../resistance/limit-states";
import { integrateLaw, peakStress } from "../resistance/response";
import { type Rectangle, sectionOfRectangle } from "../section/rectangle";
import { allowableLimits, type AllowableSettings } from "../service/allowable";
import { badInput } from "./problems";

/** A rectangle at one of its limit states, with the top compressed. It does not depend on the steel's areas. */
interface PathState {
  /** Of the concrete alone, about the centroid. */
  readonly Nc: number;
  readonly Mc: number;
  /** In the bottom steel, positive in tension, and in the top steel, positive in compression. */
  readonly sigmaS: number;
  readonly sigmaS1: number;
}

/** The limit states of one method, from uniform tension at the stage TENSION to uniform compression at SQUASH. */
export interface LimitPath {
  at(stage: number): PathState;
  /** The stage beyond which compression steel is added. */
  readonly deepest: number;
}

export interface DuctilitySettings {
  readonly xdMax?: number;
  readonly epsS?: number;
}

const DEFAULT_XD_MAX = 0.45;

/** x/d, from the stricter of what was asked for. */
function greatestDepth({ concrete, steel }: Rectangle, { xdMax, epsS }: DuctilitySettings): number {
  if (epsS === undefined) return xdMax ?? DEFAULT_XD_MAX;
  if (epsS > steel.epsUd * (1 + 1e-12)) throw badInput("strainBeyondLimit", "epsS", { epsUd: steel.epsUd });
  return Math.min(concrete.epsCu / (concrete.epsCu + epsS), xdMax ?? 1);
}

/** `rectangle` has steel on both faces, of any area. */
export function ultimatePath(rectangle: Rectangle, settings: DuctilitySettings): LimitPath {
  const { h, d1, d2, concrete, steel } = rectangle;
  const states = new LimitStates(centredRectangle(rectangle));
  const { zone } = states.section;
  states.turn(1, 0);
  const x = greatestDepth(rectangle, settings) * (h - d1);
  const crushing = states.stageAtDepth(x);
  return {
    at(stage) {
      states.reach(stage);
      const { e0, curvature } = states;
      integrateLaw(zone, concrete, e0, curvature);
      return {
        Nc: peakStress(concrete) * zone.force,
        Mc: peakStress(concrete) * zone.moment,
        sigmaS: -steelStress(steel, e0 + curvature * (d1 - h / 2)),
        sigmaS1: steelStress(steel, e0 + curvature * (h / 2 - d2)),
      };
    },
    // An axis shallower than the one at which both materials fail is reached with the steel at εud.
    deepest: crushing >= CRUSHING ? crushing : (steel.epsUd * (h - d1)) / (h - d1 - x) / (steel.epsUd + concrete.epsCu),
  };
}

/** The n method: first the bottom steel is at its allowable stress, then the top fibre. Both are, at `deepest`. */
export function allowablePath(rectangle: Rectangle, settings: AllowableSettings & { scale?: number }): LimitPath {
  const { b, h, d1, d2 } = rectangle;
  const { n, sigmaC, sigmaS } = allowableLimits(sectionOfRectangle(rectangle), settings);
  const [stretched, compressed] = [-sigmaS / n, sigmaC].map((stress) => stress * (settings.scale ?? 1));
  const between = (share: number): number => stretched + share * (compressed - stretched);
  return {
    at(stage) {
      const top = between(Math.min(stage, CRUSHING));
      const atSteel = between(Math.max(stage - CRUSHING, 0) / (SQUASH - CRUSHING));
      const slope = (top - atSteel) / (h - d1);
      const depth = top > 0 ? Math.min(top / slope, h) : 0;
      const last = top - slope * depth;
      const Nc = (b * depth * (top + last)) / 2;
      const Mc = (Nc * h) / 2 - (b * depth * depth * (top + 2 * last)) / 6;
      return { Nc, Mc, sigmaS: -n * atSteel, sigmaS1: n * (top - slope * d2) };
    },
    deepest: CRUSHING,
  };
}
