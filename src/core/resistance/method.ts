import { ABOUT_X, type Direction, directionOfMoment } from "../section/direction";
import { type Rectangle, sectionOfRectangle } from "../section/rectangle";
import type { Forces, Section } from "../section/section";
import { depthAlong } from "../section/shape";
import type { AllowableSettings } from "../service/allowable";
import { AllowableSurface } from "./allowable";
import { eccentricLoads, type EccentricitySettings } from "./eccentricity";
import { GhersiSurface } from "./ghersi";
import type { Surface } from "./surface";
import { rectangleSurface, ultimateSurface } from "./ultimate";

export interface MethodSettings extends AllowableSettings, EccentricitySettings {
  /** `exponent` combines two resistances of the ultimate surface. */
  readonly method?: "uls" | "allowable" | "ghersi" | "ghersi3" | "exponent";
  readonly scale?: number;
}

export function isUltimate({ method }: MethodSettings): boolean {
  return method === undefined || method === "uls" || method === "exponent";
}

/** `direction` matters only to the closed forms, which serve one axis. */
export function surfaceOfSection(section: Section, direction: Direction, settings: MethodSettings): Surface {
  const { method } = settings;
  if (method === "allowable") return new AllowableSurface(section, settings);
  if (method === "ghersi" || method === "ghersi3") return new GhersiSurface(section, direction, method);
  return ultimateSurface(section);
}

/** For moments about x alone. */
export function surfaceOfRectangle(rectangle: Rectangle, settings: MethodSettings): Surface {
  if (isUltimate(settings)) return rectangleSurface(rectangle);
  return surfaceOfSection(sectionOfRectangle(rectangle), ABOUT_X, settings);
}

export interface Check {
  readonly surface: Surface;
  /** The load that governs, with its least eccentricity. */
  readonly load: Forces;
  /** Infinity where a section without steel carries none of the load. */
  readonly utilisation: number;
}

export function worstOf<T extends Check>(checks: readonly T[]): T {
  return checks.reduce((worst, check) => (check.utilisation > worst.utilisation ? check : worst));
}

export function checkRectangle(rectangle: Rectangle, N: number, M: number, settings: MethodSettings): Check {
  const surface = surfaceOfRectangle(rectangle, settings);
  const loads = eccentricLoads({ N, Mx: M, My: 0 }, settings, () => rectangle.h, [ABOUT_X]);
  return worstOf(loads.map((load) => ({ surface, load, utilisation: surface.utilisation(load) })));
}

export function loadsToCheck({ shape }: Section, load: Forces, settings: MethodSettings): Forces[] {
  return eccentricLoads(load, settings, (direction) => depthAlong(shape, direction));
}

export function checkSection(section: Section, given: Forces, settings: MethodSettings): Check {
  const check = (load: Forces): Check => {
    const surface = surfaceOfSection(section, directionOfMoment(load.Mx, load.My), settings);
    return { surface, load, utilisation: surface.utilisation(load) };
  };
  return settings.eMin === undefined ? check(given) : worstOf(loadsToCheck(section, given, settings).map(check));
}
