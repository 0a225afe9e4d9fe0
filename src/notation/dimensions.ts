import { normalise } from "./text";

type Sizes = ReadonlyMap<string, number>;

/** A kind of quantity. Sizes are in the core's units: N, mm, pure strains, degrees. */
export interface Dimension {
  /** The unit of a bare number, and its size. */
  readonly unit: string;
  readonly size: number;
  /** By lower-case spelling, without spaces or multiplication signs. */
  readonly sizes: Sizes;
  /** Units in which a bare number is often typed by mistake, the likeliest first. */
  readonly slips: readonly string[];
}

const KGF = 9.80665;
const LBF = 0.45359237 * KGF;
const LENGTHS = { mm: 1, cm: 10, dm: 100, m: 1000, mt: 1000, in: 25.4, ft: 304.8 };
const AREAS = { mm2: 1, mmq: 1, cm2: 100, cmq: 100, dm2: 1e4, m2: 1e6, mq: 1e6, in2: 645.16 };
const FORCES = {
  ...{ n: 1, dan: 10, kn: 1e3, mn: 1e6 },
  ...{ kg: KGF, kgf: KGF, t: 1e3 * KGF, tf: 1e3 * KGF, ton: 1e3 * KGF, tonf: 1e3 * KGF },
  ...{ lb: LBF, lbf: LBF, kip: 1e3 * LBF, kips: 1e3 * LBF },
};
const PRESSURES = { pa: 1e-6, kpa: 1e-3, mpa: 1, gpa: 1e3, psi: LBF / AREAS.in2, ksi: (1e3 * LBF) / AREAS.in2 };

/** `ml` is the Italian running metre. */
const RUNS = { ...LENGTHS, ml: 1000 };

function compound(
  first: Record<string, number>,
  joint: "" | "/",
  second: Record<string, number>,
): Record<string, number> {
  return Object.fromEntries(
    Object.entries(first).flatMap(([a, sizeA]) =>
      Object.entries(second).map(([b, sizeB]) => [a + joint + b, joint ? sizeA / sizeB : sizeA * sizeB]),
    ),
  );
}

function dimension(unit: string, size: number, sizes: Record<string, number>, ...slips: string[]): Dimension {
  return { unit, size, sizes: new Map(Object.entries(sizes)), slips };
}

export const LENGTH = dimension("mm", 1, LENGTHS, "cm", "m");
export const AREA = dimension("mm²", 1, AREAS, "cm²", "m²");
export const AREA_PER_LENGTH = dimension("mm²/m", 1e-3, compound(AREAS, "/", RUNS), "cm²/m");
export const STRESS = dimension("MPa", 1, { ...PRESSURES, ...compound(FORCES, "/", AREAS) }, "kg/cm²", "GPa", "kPa");
export const FORCE = dimension("kN", 1e3, FORCES);
export const MOMENT = dimension("kNm", 1e6, compound(FORCES, "", LENGTHS));
export const LINE_LOAD = dimension("kN/m", 1, compound(FORCES, "/", RUNS));
export const STRAIN = dimension("‰", 1e-3, { "‰": 1e-3, permille: 1e-3, "%": 1e-2 }, "%");
export const ANGLE = dimension("°", 1, { "°": 1, deg: 1, gradi: 1, rad: 180 / Math.PI }, "rad");
export const PURE_NUMBER = dimension("", 1, { "%": 1e-2 }, "%");

/** The size of a unit as people write it: `kN*m`, `KN-m`, `[N/mm^2]`. Undefined where it is not of this dimension. */
export function sizeOf(unit: string, { sizes }: Dimension): number | undefined {
  const name = normalise(unit).replace(/^[([] ?(.*)[)\]]$/, "$1");
  // A minus at either end belongs to the number, and must not be dropped.
  return /^-|-$/.test(name) ? undefined : sizes.get(name.replace(/[ *x.^_-]/g, ""));
}
