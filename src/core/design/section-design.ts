import { Problem } from "../problem";
import { exponentCheck } from "../resistance/exponent";
import { type Check, checkSection, loadsToCheck } from "../resistance/method";
import { ultimateSurface } from "../resistance/ultimate";
import { type Forces, type Section, steelArea } from "../section/section";
import { type DesignSettings, faceRatioLimit, leastCheckable, leastSteel } from "./least-steel";
import { badInput, noAnswer } from "./problems";

interface SectionSettings extends DesignSettings {
  readonly exponent?: number;
}

/** The same layout with `total` of steel. */
function withSteel(section: Section, total: number): Section {
  const scale = total / steelArea(section.bars);
  return { ...section, bars: total > 0 ? section.bars.map(({ x, y, area }) => ({ x, y, area: area * scale })) : [] };
}

export function checkWithSteel(section: Section, total: number, load: Forces, settings: SectionSettings): Check {
  return checkSection(withSteel(section, total + leastCheckable(settings)), load, settings);
}

function utilisationByExponent(section: Section, given: Forces, settings: SectionSettings): number {
  const surface = ultimateSurface(section);
  const loads = loadsToCheck(section, given, settings);
  return Math.max(...loads.map((load) => exponentCheck(section, surface, load, settings.exponent).utilisation));
}

/**
 * Infinite where the check has no answer because the steel is too little: under an N beyond the exponent formula, or
 * with plain concrete loaded on its very edge, whose compressed zone shrinks to nothing.
 */
function utilisationWith(section: Section, total: number, load: Forces, settings: SectionSettings): number {
  try {
    return settings.method === "exponent"
      ? utilisationByExponent(withSteel(section, total), load, settings)
      : checkWithSteel(section, total, load, settings).utilisation;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    if (error.argument === "NEd" || (total === 0 && error.code === "noConvergence")) return Infinity;
    throw error;
  }
}

/** The least total steel with which a section's layout, scaled, carries a load. */
export function designSection(section: Section, load: Forces, settings: SectionSettings): number {
  if (section.bars.length === 0) throw badInput("noLayoutToScale", "section");
  // As much as two faces of a beam may hold: a column's own limit is for its detailing rules to check.
  const rho = settings.rhoMax ?? 2 * faceRatioLimit(settings.code);
  const { area } = section.shape;
  const total = leastSteel((tried) => utilisationWith(section, tried, load, settings), rho * area);
  if (total !== undefined) return total;
  const { N, Mx, My } = load;
  const axial = Math.hypot(Mx, My) < (Math.abs(N) * Math.sqrt(area)) / 6;
  const moment = Math.abs(My) > Math.abs(Mx) ? "MyEd" : "MxEd";
  throw noAnswer("needsTooMuchSteel", axial ? "NEd" : moment, { most: rho * area, rho });
}
