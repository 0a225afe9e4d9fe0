import type { Problem } from "../problem";
import { eccentricLoads } from "../resistance/eccentricity";
import { type Check, checkRectangle } from "../resistance/method";
import { ABOUT_X } from "../section/direction";
import { checkLayersApart, type Rectangle } from "../section/rectangle";
import { passes } from "../utilisation";
import { type DesignSettings, faceRatioLimit, isGhersi, leastCheckable, leastSteel } from "./least-steel";
import { allowablePath, type DuctilitySettings, ultimatePath } from "./limit-path";
import { badInput, noAnswer } from "./problems";
import { type Layers, layersFor } from "./two-layers";

interface RectangleSettings extends DesignSettings, DuctilitySettings {
  /** Compression over tension steel. */
  readonly ratio?: number;
}

/** A rectangle whose steel is still to be found, and its load. */
export interface RectangleTask extends Omit<Rectangle, "bottom" | "top"> {
  readonly N: number;
  readonly M: number;
}

/** A lesser area would be taken for cm² when it is put back into a check, and is less than one Ø4. */
const LEAST_AREA = 12;

/** A face with less than this share of the steel has only rounding. */
const NO_SHARE = 1e-10;

function reinforced(task: RectangleTask, bottom: number, top: number): Rectangle {
  const { b, h, d1, d2, concrete, steel } = task;
  return { b, h, d1, d2, concrete, steel, bottom: { area: bottom, groups: [] }, top: { area: top, groups: [] } };
}

export function checkLayers(task: RectangleTask, { bottom, top }: Layers, settings: RectangleSettings): Check {
  const trace = leastCheckable(settings);
  return checkRectangle(reinforced(task, bottom + trace, top + trace), task.N, task.M, settings);
}

function steelLimit({ b, h }: RectangleTask, { rhoMax, code }: RectangleSettings): number {
  return (rhoMax ?? faceRatioLimit(code)) * b * h;
}

function tooMuchSteel(task: RectangleTask, settings: RectangleSettings): Problem {
  const { b, h, N, M } = task;
  const most = steelLimit(task, settings);
  return noAnswer("needsTooMuchSteel", Math.abs(M) < (Math.abs(N) * h) / 6 ? "NEd" : "MEd", {
    most,
    rho: most / (b * h),
  });
}

/** The least steel that passes, from `start` on and growing in the proportions of `growth`. */
function grown(task: RectangleTask, settings: RectangleSettings, growth: Layers, start?: Layers): Layers {
  const { bottom, top } = start ?? { bottom: 0, top: 0 };
  const after = (amount: number): Layers => ({
    bottom: bottom + amount * growth.bottom,
    top: top + amount * growth.top,
  });
  const most = steelLimit(task, settings) / Math.max(growth.bottom, growth.top);
  const amount = leastSteel((tried) => checkLayers(task, after(tried), settings).utilisation, most);
  if (amount === undefined) throw tooMuchSteel(task, settings);
  return after(amount);
}

function layersForMoment(task: RectangleTask, M: number, settings: RectangleSettings): Layers {
  const upright = reinforced(M < 0 ? { ...task, d1: task.d2, d2: task.d1 } : task, 1, 1);
  const path = settings.method === "allowable" ? allowablePath(upright, settings) : ultimatePath(upright, settings);
  if (passes(checkRectangle(reinforced(task, 0, 0), task.N, M, { ...settings, eMin: undefined }).utilisation)) {
    return { bottom: 0, top: 0 };
  }
  const { bottom, top, tooDeep } = layersFor(upright, path, task.N, Math.abs(M));
  if (tooDeep && settings.epsS !== undefined) throw noAnswer("strainOutOfReach", "epsS");
  return M < 0 ? { bottom: top, top: bottom } : { bottom, top };
}

/** With the two faces free to differ. */
function freeLayers(task: RectangleTask, settings: RectangleSettings): Layers {
  const loads = eccentricLoads({ N: task.N, Mx: task.M, My: 0 }, settings, () => task.h, [ABOUT_X]);
  const designs = loads.map(({ Mx }) => layersForMoment(task, Mx, settings));
  const envelope = {
    bottom: Math.max(...designs.map(({ bottom }) => bottom)),
    top: Math.max(...designs.map(({ top }) => top)),
  };
  if (envelope.bottom + envelope.top === Infinity) throw tooMuchSteel(task, settings);
  const { utilisation } = checkLayers(task, envelope, settings);
  // The allowable mean stress, or the compression steel's own, can ask for more than equilibrium does.
  if (!passes(utilisation)) return grown(task, settings, { bottom: 1, top: 1 }, envelope);
  // The steel for one sense of a least eccentricity helps with the other, and a face without steel has no strain limit.
  const hasSlack = envelope.bottom + envelope.top > 0 && !passes(1 / utilisation);
  return hasSlack ? grown(task, settings, envelope) : envelope;
}

/** Raising a tiny area can shorten the lever arm by a hair, so the result is checked again. */
function usable(task: RectangleTask, settings: RectangleSettings, { bottom, top }: Layers): Layers {
  const raise = (area: number): number => (area <= NO_SHARE * (bottom + top) ? 0 : Math.max(area, LEAST_AREA));
  const raised = { bottom: raise(bottom), top: raise(top) };
  return raised.bottom > bottom || raised.top > top ? grown(task, settings, raised, raised) : raised;
}

/** The steel that a rectangle needs on each face, before the code's minimum. */
export function designRectangle(task: RectangleTask, settings: RectangleSettings): Layers {
  checkLayersApart(task.h, task.d1, task.d2);
  const { method, epsS } = settings;
  const ratio = settings.ratio ?? (isGhersi(settings) ? 1 : undefined);
  if (epsS !== undefined && (ratio !== undefined || method === "allowable")) {
    throw badInput("strainNotDesignable", "epsS");
  }
  const { bottom, top } =
    ratio === undefined
      ? freeLayers(task, settings)
      : grown(task, settings, task.M < 0 ? { bottom: ratio, top: 1 } : { bottom: 1, top: ratio });
  const limited = settings.rhoMax === undefined ? Math.max(bottom, top) : bottom + top;
  if (!passes(limited / steelLimit(task, settings))) throw tooMuchSteel(task, settings);
  return usable(task, settings, { bottom, top });
}
