import { PUNCHING_RULES } from "../codes/punching";
import type { Concrete } from "../materials/concrete";
import type { MaterialSettings } from "../materials/settings";
import { designSteel } from "../materials/steel";
import { type SteelGrade, steelOfStrength } from "../materials/steel-grades";
import { directionOf } from "../section/direction";
import { passes } from "../utilisation";
import { badInput, noAnswer } from "./problems";
import { coneStrength, type FaceSettings, faceStrength, perimeterStrength } from "./punching-strength";

/** At an edge, c1 stands at right angles to it. Edge and corner columns are flush with the slab. */
interface Slab {
  readonly c1: number;
  readonly c2: number;
  readonly d: number;
  readonly rho: number;
  readonly fck: Concrete;
  readonly VEd: number;
  readonly beta: number | undefined;
}

interface SlabSettings extends MaterialSettings, FaceSettings {
  readonly position?: keyof typeof POSITIONS;
  readonly thickness?: number;
  readonly steel?: SteelGrade;
  /** The links' radial spacing, their angle to the slab in degrees, and the most they may multiply vRd,c by. */
  readonly sr?: number;
  readonly alpha?: number;
  readonly kMax?: number;
}

interface SlabPunching {
  readonly beta: number;
  /** β·VEd. */
  readonly force: number;
  /** The height of the control section. */
  readonly depth: number;
  readonly u1: number;
  readonly vEd: number;
  readonly vRdc: number;
  /** The cone has no check at the column's face. */
  readonly face?: { readonly u0: number; readonly vEd: number; readonly vRdMax: number };
  readonly ratio: number;
}

/** The straight length of any perimeter, its corners, and u0. EN 1992-1-1 §6.4.2, §6.4.3(6) and §6.4.5(3). */
const POSITIONS = {
  inner: ({ c1, c2 }: Slab) => ({ straight: 2 * (c1 + c2), corners: 4, u0: 2 * (c1 + c2), beta: 1.15 }),
  edge: ({ c1, c2, d }: Slab) => ({ straight: 2 * c1 + c2, corners: 2, u0: c2 + Math.min(3 * d, 2 * c1), beta: 1.4 }),
  corner: ({ c1, c2, d }: Slab) => ({ straight: c1 + c2, corners: 1, u0: Math.min(3 * d, c1 + c2), beta: 1.5 }),
};

export function slabPunching(slab: Slab, settings: SlabSettings): SlabPunching {
  const { d, rho, fck: concrete } = slab;
  const { position = "inner", thickness = d, code } = settings;
  const { straight, corners, u0, beta: usual } = POSITIONS[position](slab);
  const beta = slab.beta ?? usual;
  const force = beta * Math.abs(slab.VEd);
  const cone = PUNCHING_RULES[code].model === "cone";
  if (cone && thickness < d) throw badInput("slabTooThin", "thickness", { d });
  const [depth, u1, vRdc] = cone
    ? [thickness, straight + corners * thickness, coneStrength(concrete)]
    : [d, straight + corners * Math.PI * d, perimeterStrength(concrete, d, rho)];
  const face = cone ? undefined : { u0, vEd: force / (u0 * d), vRdMax: faceStrength(concrete, settings) };
  const vEd = force / (u1 * depth);
  return { beta, force, depth, u1, vEd, vRdc, face, ratio: Math.max(vEd / vRdc, face ? face.vEd / face.vRdMax : 0) };
}

/** The perimeter at which the concrete alone is enough. EN 1992-1-1 (6.54). */
export function outerPerimeter({ force, vRdc, depth }: SlabPunching): number {
  return force / (vRdc * depth);
}

interface PunchingSteel {
  /** In each perimeter of links; across the cone, all of them. */
  readonly Asw: number;
  /** The stress at which they work. */
  readonly fywd: number;
  readonly layout?: { readonly sr: number; readonly AswMin: number; readonly perimeters: number };
}

/** From 0.5d off the column to within 1.5d of the outer perimeter, and never fewer than two. */
function perimeterCount(slab: Slab, uOut: number, sr: number, { position = "inner" }: SlabSettings): number {
  const { straight, corners } = POSITIONS[position](slab);
  const reach = (uOut - straight) / ((corners * Math.PI) / 2);
  return Math.max(1 + Math.ceil((reach - 2 * slab.d) / sr), 2);
}

/** The links that the slab needs: none where its concrete is enough. EN 1992-1-1 (6.52) and (9.11). */
export function punchingSteel(slab: Slab, check: SlabPunching, settings: SlabSettings): PunchingSteel {
  const { force, u1, vEd, vRdc, face } = check;
  const rules = PUNCHING_RULES[settings.code];
  const { steel = steelOfStrength(rules.fyk), sr = 0.75 * slab.d, alpha = 90, kMax = Infinity } = settings;
  const excess = Math.max(face ? face.vEd / face.vRdMax : 0, vEd / (kMax * vRdc));
  if (!passes(excess)) throw noAnswer("beyondPunchingSteel", "VEd", { most: Math.abs(slab.VEd) / excess });
  const { fyk, fyd } = designSteel(steel, settings, "brittle");
  const { sin, cos } = directionOf(alpha);
  const needed = !passes(vEd / vRdc);
  if (rules.model === "cone") return { Asw: needed ? force / (fyd * sin) : 0, fywd: fyd };
  if (!passes(sr / (0.75 * slab.d))) throw badInput("linksTooFarApart", "sr", { most: 0.75 * slab.d });
  const fywd = Math.min(250 + 0.25 * slab.d, fyd);
  if (!needed) return { Asw: 0, fywd, layout: { sr, AswMin: 0, perimeters: 0 } };
  const Asw = ((vEd - rules.concreteShare * vRdc) * u1 * sr) / (1.5 * fywd * sin);
  const AswMin = (0.08 * Math.sqrt(slab.fck.fck) * u1 * sr) / (fyk * (1.5 * sin + cos));
  return { Asw, fywd, layout: { sr, AswMin, perimeters: perimeterCount(slab, outerPerimeter(check), sr, settings) } };
}
