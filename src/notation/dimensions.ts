type Sizes = ReadonlyMap<string, number>;

/** A kind of quantity. Sizes are in the core's units: N, mm, pure strains, degrees. */
export interface Dimension {
  /** The unit of a bare number, and its size. */
  readonly unit: string;
  readonly size: number;
  /** By lower-case spelling, without spaces or multiplication signs. */
  readonly sizes: Sizes;
}

const KGF = 9.80665;
const LENGTHS = { mm: 1, cm: 10, dm: 100, m: 1000 };
const AREAS = { mm2: 1, mmq: 1, cm2: 100, cmq: 100, m2: 1e6, mq: 1e6 };
const FORCES = { n: 1, dan: 10, kn: 1e3, mn: 1e6, kg: KGF, kgf: KGF, t: 1e3 * KGF, tf: 1e3 * KGF };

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

function dimension(unit: string, size: number, sizes: Record<string, number>): Dimension {
  return { unit, size, sizes: new Map(Object.entries(sizes)) };
}

export const LENGTH = dimension("mm", 1, LENGTHS);
export const AREA = dimension("mm²", 1, AREAS);
export const AREA_PER_LENGTH = dimension("mm²/m", 1e-3, compound(AREAS, "/", LENGTHS));
export const STRESS = dimension("MPa", 1, { mpa: 1, kpa: 1e-3, gpa: 1e3, ...compound(FORCES, "/", AREAS) });
export const FORCE = dimension("kN", 1e3, FORCES);
export const MOMENT = dimension("kNm", 1e6, compound(FORCES, "", LENGTHS));
export const LINE_LOAD = dimension("kN/m", 1, compound(FORCES, "/", LENGTHS));
export const STRAIN = dimension("‰", 1e-3, { "‰": 1e-3, "%": 1e-2 });
export const ANGLE = dimension("°", 1, { "°": 1, deg: 1, gradi: 1, rad: 180 / Math.PI });
export const PURE_NUMBER = dimension("", 1, { "%": 1e-2 });
