import { findRoot } from "../numeric/root";
import { evenKnots, type Row, traceLoop } from "../numeric/trace";
import { ABOUT_X, type Direction } from "../section/direction";
import { type Bar, type Forces, type Section, steelArea } from "../section/section";
import { depthAlong, isRectangle } from "../section/shape";
import { badInput } from "./problems";
import { type BoundaryPoint, forcesAlong, isZero, leverOf, scaled, type Surface } from "./surface";

export type GhersiForm = "ghersi" | "ghersi3";

/** Lengths, in mm, and fractions of an area that differ by less than this are equal. */
const ALIKE = 1e-6;

/** What side bars add to the moment, as a share of the same area on the faces. */
const SIDE_BAR_SHARE = 0.4;

/** The landmarks of A. Ghersi's closed-form domain, in N and mm, positive in compression. */
export interface GhersiValues {
  readonly NcMax: number;
  /** The N at which the concrete gives its greatest moment, McMax. */
  readonly N0: number;
  readonly McMax: number;
  readonly NsMax: number;
  readonly MsMax: number;
  /** The exponent of the single curve, or of the third branch. */
  readonly m: number;
  readonly hasSideBars: boolean;
}

function areaAt(bars: readonly Bar[], level: (bar: Bar) => number, v: number): number {
  return bars.reduce((sum, bar) => sum + (Math.abs(level(bar) - v) < ALIKE ? bar.area : 0), 0);
}

function ghersiValues(
  { shape, bars, concrete, steel }: Section,
  { cos, sin }: Direction,
  form: GhersiForm,
): GhersiValues {
  if (Math.abs(cos * sin) > 1e-12) throw badInput("ghersiDirection", "method");
  const h = depthAlong(shape, { cos, sin });
  const level = ({ x, y }: Bar): number => (x - shape.centroid.x) * sin + (y - shape.centroid.y) * cos;
  const total = steelArea(bars);
  const mirrored = (bar: Bar): boolean =>
    Math.abs(areaAt(bars, level, level(bar)) - areaAt(bars, level, -level(bar))) <= ALIKE * total;
  const offCentre = bars.reduce(
    (sum, { x, y, area }) => sum + area * ((x - shape.centroid.x) * cos - (y - shape.centroid.y) * sin),
    0,
  );
  const arm = Math.max(0, ...bars.map(level));
  const symmetric = bars.every(mirrored) && Math.abs(offCentre) <= ALIKE * total * h;
  if (!isRectangle(shape) || !symmetric || (total > 0 && arm < ALIKE)) throw badInput("ghersiSection", "method");
  // The fractions below are those of the parabola up to C50/60: at C90/105 they would be a fifth unsafe.
  if (concrete.grade.fck > 50) throw badInput("ghersiSection", "method");
  const As = areaAt(bars, level, arm);
  const Asp = total / 2 - As;
  const NcMax = shape.area * concrete.sigmaPeak;
  const N0 = (289 / 594) * NcMax;
  const NsMax = total * steel.fyd;
  const m =
    form === "ghersi" ? 1 + (N0 + 2 * Asp * steel.fyd) / (N0 + NsMax) : 1 + ((NcMax - N0) / (NcMax - N0 + NsMax)) ** 2;
  return {
    NcMax,
    N0,
    McMax: (N0 * h) / 4,
    NsMax,
    MsMax: (As + SIDE_BAR_SHARE * Asp) * 2 * arm * steel.fyd,
    m,
    hasSideBars: Asp > ALIKE * total,
  };
}

/** Approximate domains of a symmetric rectangle bent about an axis. For sizing: they can be some percent unsafe. */
export class GhersiSurface implements Surface {
  readonly lever: number;
  readonly values: GhersiValues;
  private readonly greatestN: number;

  /** Serves moments along `axis`, of either sign. */
  constructor(
    section: Section,
    axis: Direction,
    readonly form: GhersiForm,
  ) {
    this.lever = leverOf(section.shape.area);
    this.values = ghersiValues(section, axis, form);
    const { NcMax, N0, NsMax } = this.values;
    this.greatestN = NsMax + (form === "ghersi" ? 2 * N0 : NcMax);
  }

  /** Negative beyond the axial limits. */
  momentAt(N: number): number {
    const { N0, McMax, NsMax, MsMax, m } = this.values;
    if (this.form === "ghersi" || N > N0)
      return (McMax + MsMax) * (1 - Math.abs((N - N0) / (this.greatestN - N0)) ** m);
    return N < 0 ? MsMax * (1 + N / NsMax) : MsMax + McMax * (1 - ((N - N0) / N0) ** 2);
  }

  utilisation(load: Forces): number {
    if (isZero(load)) return 0;
    const M = Math.hypot(load.Mx, load.My);
    if (load.N <= 0 && this.values.NsMax === 0) return Infinity;
    const axial = load.N / (load.N < 0 ? -this.values.NsMax : this.greatestN);
    const least = Math.max(axial, M / (this.values.McMax + this.values.MsMax));
    const spare = (share: number): number => this.momentAt((share * load.N) / least) - (share * M) / least;
    if (spare(1) >= 0) return least;
    // Without steel the origin is itself on the boundary.
    const start = this.values.NsMax > 0 ? 0 : ALIKE;
    return spare(start) > 0 ? least / findRoot(spare, start, 1) : Infinity;
  }

  boundaryOn(load: Forces): BoundaryPoint {
    return scaled(load, 1 / this.utilisation(load));
  }

  tips(): readonly [Forces, Forces] {
    return [forcesAlong(-this.values.NsMax, 0, ABOUT_X), forcesAlong(this.greatestN, 0, ABOUT_X)];
  }

  patchOf(): number {
    return 0;
  }

  farthestAt(N: number, direction: Direction): BoundaryPoint | undefined {
    const carried = N >= -this.values.NsMax && N <= this.greatestN;
    return carried ? forcesAlong(N, Math.max(this.momentAt(N), 0), direction) : undefined;
  }

  domain(_direction: Direction, count: number): number[][] {
    const landmarks = [-this.values.NsMax, 0, this.values.N0, this.greatestN];
    const curve = (at: number): Row => {
      const along = 3 - Math.abs(at - 3);
      const branch = Math.min(Math.floor(along), 2);
      const N = landmarks[branch] + (along - branch) * (landmarks[branch + 1] - landmarks[branch]);
      return [N, along % 3 === 0 ? 0 : Math.sign(3 - at) * this.momentAt(N)];
    };
    return traceLoop(curve, evenKnots(6, 6), count);
  }

  contour(): never {
    throw badInput("ghersiDirection", "method");
  }
}
