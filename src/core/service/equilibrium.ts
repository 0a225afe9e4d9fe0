import { findRoot } from "../numeric/root";
import { noAnswer } from "../problems";
import type { Geometry } from "../section/layout";
import { centroidOfBars, type Forces, steelArea } from "../section/section";
import type { Point, Shape } from "../section/shape";
import { addPart, type Moments, noMoments, type Plane, positiveZone, rangeOn, valueAt } from "./zone";

/** Five steps are usual. A pull all but through the only bar of a circle takes hundreds, round the rim. */
const MOST_STEPS = 5000;
/** The unbalanced share of the load at which the search stops, and the most that rounding may leave. */
const BALANCED = 1e-12;
const BALANCED_AT_WORST = 1e-8;
/** A stiffness this small beside the others is rounding: the bars lie on one line or at one point. */
const NO_STIFFNESS = 1e-14;
/** Plain concrete takes no load in the last thousandth of the way to its edge, where stresses grow without bound. */
const EDGE_MARGIN = 1.001;

const POINT: Moments = { ...noMoments(), A: 1 };

/** The integrals of σ, σ·x and σ·y. */
type Resultants = readonly [number, number, number];

/** A load of unit size on a section, measured from the origin that keeps the most digits. */
interface Loaded {
  readonly shape: Shape;
  readonly origin: Point;
  /** Turns moments into forces, to compare them. */
  readonly length: number;
  /** What works whatever the stress, steel and concrete at its stiffness in tension, and what compression adds. */
  readonly always: Moments;
  readonly compressedShare: number;
  readonly load: Resultants;
}

interface Trial {
  readonly plane: Plane;
  readonly stiffness: Moments;
  readonly unbalanced: Resultants;
  readonly error: number;
  readonly energy: number;
}

/** The steel times `n` and all the concrete times `share`, about `origin`. */
export function homogenised({ shape, bars }: Geometry, n: number, share: number, origin: Point): Moments {
  const sum = noMoments();
  for (const { x, y, area } of bars) addPart(sum, n * area, POINT, x - origin.x, y - origin.y);
  const gross = { A: shape.area, x: 0, y: 0, xx: shape.Iy, yy: shape.Ix, xy: shape.Ixy };
  addPart(sum, share, gross, shape.centroid.x - origin.x, shape.centroid.y - origin.y);
  return sum;
}

function work({ s0, sx, sy }: Plane, resultants: Resultants): number {
  return s0 * resultants[0] + sx * resultants[1] + sy * resultants[2];
}

function trialOf({ shape, origin, length, always, compressedShare, load }: Loaded, plane: Plane): Trial {
  const { s0, sx, sy } = plane;
  const k = noMoments();
  addPart(k, 1, always, 0, 0);
  addPart(k, compressedShare, positiveZone(shape, plane, origin), 0, 0);
  const N = load[0] - (k.A * s0 + k.x * sx + k.y * sy);
  const My = load[1] - (k.x * s0 + k.xx * sx + k.xy * sy);
  const Mx = load[2] - (k.y * s0 + k.xy * sx + k.yy * sy);
  const unbalanced = [N, My, Mx] as const;
  const error = Math.abs(N) + (Math.abs(My) + Math.abs(Mx)) / length;
  return { plane, stiffness: k, unbalanced, error, energy: -(work(plane, load) + work(plane, unbalanced)) / 2 };
}

/** The plane that carries `resultants` on a fixed section. Where that is a mechanism, it points along the motion. */
function planeOn(k: Moments, resultants: Resultants, length: number): Plane {
  const least = NO_STIFFNESS * (k.A * length * length + k.xx + k.yy);
  const [x, y] = [k.x / k.A, k.y / k.A];
  const xx = Math.max(k.xx - x * k.x, least);
  const skew = (k.xy - x * k.y) / xx;
  const yy = Math.max(k.yy - y * k.y - skew * skew * xx, least);
  const My = resultants[1] - x * resultants[0];
  const sy = (resultants[2] - y * resultants[0] - skew * My) / yy;
  const sx = My / xx - skew * sy;
  return { s0: resultants[0] / k.A - sx * x - sy * y, sx, sy };
}

/** The steel alone, about its centroid. Bars on one line leave the tilt across it free, and it is taken as none. */
function tiePlane({ always: k, load, length }: Loaded): Plane {
  const spread = k.xx + k.yy;
  const s0 = load[0] / k.A;
  if (spread <= NO_STIFFNESS * k.A * length * length) return { s0, sx: 0, sy: 0 };
  if (k.xx * k.yy - k.xy * k.xy > NO_STIFFNESS * spread * spread) return planeOn(k, load, length);
  return {
    s0,
    sx: (k.xx * load[1] + k.xy * load[2]) / spread ** 2,
    sy: (k.xy * load[1] + k.yy * load[2]) / spread ** 2,
  };
}

/** Newton's step, or the point of least energy along it where the whole step would go too far. */
function improved(loaded: Loaded, from: Trial): Trial {
  const step = planeOn(from.stiffness, from.unbalanced, loaded.length);
  const { s0, sx, sy } = from.plane;
  const at = (t: number): Trial =>
    trialOf(loaded, { s0: s0 + t * step.s0, sx: sx + t * step.sx, sy: sy + t * step.sy });
  const whole = at(1);
  const [fall, fallAtEnd] = [work(step, from.unbalanced), work(step, whole.unbalanced)];
  if (fallAtEnd >= 0 || fall <= 0 || whole.energy <= from.energy - fall / 4) return whole;
  return at(findRoot((t) => work(step, at(t).unbalanced), 0, 1, 0, fall, fallAtEnd));
}

function balanced(loaded: Loaded, start: Plane): Plane {
  let trial = trialOf(loaded, start);
  for (let i = 0; i < MOST_STEPS && !(trial.error <= BALANCED); i++) {
    const next = improved(loaded, trial);
    if (trial.error <= BALANCED_AT_WORST && next.error >= trial.error && next.energy >= trial.energy) break;
    trial = next;
  }
  if (!(trial.error <= BALANCED_AT_WORST)) throw noAnswer("noConvergence");
  return trial.plane;
}

/** Whether N presses within the outline's convex hull: seen from there, the vertices leave no gap of half a turn. */
function pressesWithin({ outline, centroid }: Shape, { N, Mx, My }: Forces): boolean {
  if (N <= 0) return false;
  const [x, y] = [centroid.x + (EDGE_MARGIN * My) / N, centroid.y + (EDGE_MARGIN * Mx) / N];
  if (outline.kind === "circle") return Math.hypot(x - outline.centre.x, y - outline.centre.y) < outline.radius;
  const angles = outline.vertices.map((vertex) => Math.atan2(vertex.y - y, vertex.x - x)).sort((a, b) => a - b);
  return angles.every((angle, i) => (angles[i + 1] ?? angles[0] + 2 * Math.PI) - angle < Math.PI);
}

/** The plane about the gross centroid, at the load's size, without the tilt that rounding alone has left. */
function restored(plane: Plane, { shape, origin, length }: Loaded, size: number): Plane {
  const s0 = valueAt(plane, origin, shape.centroid);
  const noise = BALANCED * (Math.abs(s0) / length + Math.abs(plane.sx) + Math.abs(plane.sy));
  const kept = (slope: number): number => (Math.abs(slope) > noise ? slope * size : 0);
  return { s0: s0 * size, sx: kept(plane.sx), sy: kept(plane.sy) };
}

/**
 * The n method: the plane σ, in MPa about the gross centroid and positive in compression, that balances the forces
 * when compressed concrete takes σ, stretched concrete nt·σ and steel n·σ. It is the minimum of a convex energy, which
 * exists once there is a bar within the concrete. Undefined where plain concrete cannot carry the load.
 */
export function stressPlane(section: Geometry, forces: Forces, n: number, nt = 0): Plane | undefined {
  const { shape } = section;
  const length = Math.sqrt((shape.Ix + shape.Iy) / shape.area);
  const size = Math.abs(forces.N) + (Math.abs(forces.Mx) + Math.abs(forces.My)) / length;
  if (size === 0) return { s0: 0, sx: 0, sy: 0 };
  const [N, Mx, My] = [forces.N / size, forces.Mx / size, forces.My / size];
  const hasSteel = steelArea(section.bars) > 0;
  const plain = nt === 0 && !hasSteel;
  if (plain && !pressesWithin(shape, forces)) return undefined;
  const { x, y } = shape.centroid;
  const origin = hasSteel ? centroidOfBars(section.bars) : plain ? { x: x + My / N, y: y + Mx / N } : shape.centroid;
  const load = [N, My - N * (origin.x - x), Mx - N * (origin.y - y)] as const;
  const loaded = { shape, origin, length, always: homogenised(section, n, nt, origin), compressedShare: 1 - nt, load };
  if (N < 0 && nt === 0) {
    const tie = tiePlane(loaded);
    if (rangeOn(shape, tie, origin)[1] <= 0 && trialOf(loaded, tie).error <= BALANCED)
      return restored(tie, loaded, size);
  }
  return restored(balanced(loaded, planeOn(homogenised(section, n, 1, origin), load, length)), loaded, size);
}
