import { BEAM_DETAILING } from "../codes/beam-detailing";
import { SHEAR_RULES } from "../codes/shear";
import { seismicOf } from "../detailing/seismic";
import { clamp } from "../numeric/clamp";
import { passes } from "../utilisation";
import { badInput, noAnswer } from "./problems";
import { meanStress, type ShearSettings, type Web } from "./web";

/** The values that cot θ may take. */
export interface CotRange {
  readonly least: number;
  readonly most: number;
  /** Whether a ductility class holds the strut at 45°. */
  readonly seismic: boolean;
}

/** A web with stirrups, at one angle of the strut. Forces in N. */
export interface Truss {
  readonly web: Web;
  readonly range: CotRange;
  readonly cot: number;
  /** All legs, mm² per mm. */
  readonly Asw: number;
  readonly fyd: number;
  /** Carried by the stirrups alone. */
  readonly Vwd: number;
  readonly VRsd: number;
  readonly VRcd: number;
}

export function cotRange({ code }: Web, settings: ShearSettings, least = 1): CotRange {
  const ductility = seismicOf(BEAM_DETAILING[code].seismic, settings);
  const seismic = ductility !== undefined && ductility.critical && ductility.rules.strutAt45;
  const range = seismic ? { least: 1, most: 1, seismic } : { least, most: SHEAR_RULES[code].cotMax, seismic };
  const { cot } = settings;
  if (cot === undefined) return range;
  if (cot < range.least || cot > range.most) {
    throw badInput(range.least < range.most ? "strutAngleRange" : "strutAngleFixed", "cot", {
      least: range.least,
      most: range.most,
    });
  }
  return { least: cot, most: cot, seismic };
}

export function alphaC(web: Web): number {
  const { b, h, concrete, code } = web;
  const factor = SHEAR_RULES[code].alphaC(Math.max(meanStress(web), 0) / concrete.fcd);
  if (factor <= 0) throw noAnswer("strutSpentOnAxialForce", "NEd", { most: b * h * concrete.fcd });
  return factor;
}

/** z·bw·αc·ν·fcd. */
function strutForce(web: Web): number {
  return web.z * web.b * alphaC(web) * SHEAR_RULES[web.code].nu(web.concrete) * web.concrete.fcd;
}

/** VRcd. NTC 2018 [4.1.28]. */
export function strutResistance(web: Web, cot: number): number {
  return SHEAR_RULES[web.code].standardMethod?.VRcd(web) ?? (strutForce(web) * (web.cotAlpha + cot)) / (1 + cot * cot);
}

/** NTC 2018 [4.1.27]. */
export function stirrupResistance({ z, cotAlpha, sinAlpha }: Web, Asw: number, fyd: number, cot: number): number {
  return z * Asw * fyd * (cotAlpha + cot) * sinAlpha;
}

/** Vcd of the standard method, where the stirrups must still carry half of the shear. */
export function concretePart(web: Web): number {
  return SHEAR_RULES[web.code].standardMethod?.Vcd(web) ?? 0;
}

function trussAt(web: Web, range: CotRange, Asw: number, fyd: number, cot: number): Truss {
  const Vwd = stirrupResistance(web, Asw, fyd, cot);
  return {
    web,
    range,
    cot,
    Asw,
    fyd,
    Vwd,
    VRsd: Vwd + Math.min(concretePart(web), Vwd),
    VRcd: strutResistance(web, cot),
  };
}

/** The truss that carries most with given stirrups: where it may, steel and strut fail together. */
export function strongestTruss(web: Web, range: CotRange, Asw: number, fyd: number): Truss {
  const balanced = Math.sqrt(Math.max(strutForce(web) / (web.z * Asw * fyd * web.sinAlpha) - 1, 0));
  return trussAt(web, range, Asw, fyd, clamp(balanced, range.least, range.most));
}

/** The truss that carries V with the least stirrups: the flattest strut that does not crush. */
export function lightestTruss(web: Web, range: CotRange, V: number, fyd: number): Truss {
  const most = strutResistance(web, range.least);
  if (!passes(V / most)) throw noAnswer("strutCrushes", "VEd", { most, cot: range.least });
  const half = strutForce(web) / (2 * V);
  // The greater root of VRcd(cot) = V.
  const flattest = V > 0 ? half + Math.sqrt(Math.max(half * half + 2 * half * web.cotAlpha - 1, 0)) : range.most;
  const cot = clamp(flattest, range.least, range.most);
  const Vwd = Math.max(V - concretePart(web), V / 2);
  return trussAt(web, range, Vwd / stirrupResistance(web, 1, fyd, cot), fyd, cot);
}

export function shiftOf({ web, cot }: Truss): number {
  return Math.max(SHEAR_RULES[web.code].shift(web, cot), 0);
}

/** The force that the bottom bars anchor at an end support. Axial tension adds to it; compression is not counted. */
export function supportForce(truss: Truss, V: number): number {
  const { code, z, N } = truss.web;
  return V * SHEAR_RULES[code].supportFactor(shiftOf(truss) / z) + Math.max(-N, 0);
}
