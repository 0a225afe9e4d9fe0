import { findPeak } from "../numeric/root";
import type { Direction } from "../section/direction";
import type { Rectangle } from "../section/rectangle";
import type { Forces, Section } from "../section/section";
import { AxialSearch } from "./axial-search";
import { centredRectangle, centredSection } from "./centred";
import { failureField, strainAt } from "./failure";
import { COMPRESSED, LimitStates, SQUASH, TENSION } from "./limit-states";
import { RaySearch } from "./ray-search";
import type { CentredSection } from "./response";
import { type BoundaryPoint, isZero, type Surface } from "./surface";
import { contourOfStates, symmetricDomain } from "./ultimate-curves";

/** With more bars than this, the corner that each one's yielding makes is too slight to look for. */
const MOST_CORNER_BARS = 24;

const DIRECTIONS_TRIED = 72;

/** Leaves a point within 1e-4 of its ray, well inside `cornerWidth`. */
const ROUGH = 1e6;

/** The ultimate limit state by strain compatibility. */
export class UltimateSurface implements Surface {
  readonly states: LimitStates;
  readonly lever: number;
  readonly cornerWidth = 3e-4;
  private foundTips: readonly [Forces, Forces] | undefined;

  /** `inertiaRatio`, Ix over Iy, gives the first guess of a skew neutral axis; 0 keeps the section bent about x. */
  constructor(
    readonly section: CentredSection,
    private readonly inertiaRatio: number,
  ) {
    this.states = new LimitStates(section);
    this.lever = this.states.lever;
  }

  utilisation(load: Forces): number {
    if (isZero(load)) return 0;
    return new RaySearch(this.states, load).utilisation(Math.atan2(load.My * this.inertiaRatio, load.Mx));
  }

  boundaryOn(load: Forces): BoundaryPoint {
    this.utilisation(load);
    return this.states.point();
  }

  roughlyOn(load: Forces, { plane, stage }: BoundaryPoint): BoundaryPoint {
    if (!plane?.kx && !plane?.ky) return this.boundaryOn(load);
    new RaySearch(this.states, load, stage, ROUGH).utilisation(Math.atan2(plane.ky, plane.kx));
    return this.states.point();
  }

  farthestAt(N: number, direction: Direction): BoundaryPoint | undefined {
    return this.carriesEveryWay(N) && new AxialSearch(this.states, N).alignWith(direction)
      ? this.states.point()
      : undefined;
  }

  domain(direction: Direction, count: number): number[][] | undefined {
    return symmetricDomain(this.states, direction, count);
  }

  contour(N: number, count: number): number[][] | undefined {
    return this.carriesEveryWay(N) ? contourOfStates(this.states, N, count, this.inertiaRatio) : undefined;
  }

  tips(): readonly [Forces, Forces] {
    return (this.foundTips ??= [this.stateAt(0, TENSION), this.greatestCompression()]);
  }

  patchOf({ plane }: BoundaryPoint): number {
    const { bars, steel } = this.section;
    if (!plane) return 0;
    const yielded =
      bars.length > MOST_CORNER_BARS ? [] : bars.map((bar) => Math.trunc(strainAt(plane, bar) / steel.epsYd));
    return yielded.reduce((patch, level) => 3 * patch + Math.sign(level), failureField(this.section, plane));
  }

  /** Whether N has a limit state for every direction of the neutral axis. */
  private carriesEveryWay(N: number): boolean {
    return N >= this.states.tensionN && N <= this.states.squashN;
  }

  private stateAt(angle: number, stage: number): BoundaryPoint {
    this.states.turn(Math.cos(angle), Math.sin(angle));
    this.states.reach(stage);
    return this.states.point();
  }

  /** Bars above the pivot gain stress as the section tilts, unless they are on a flat plateau already. */
  private greatestCompression(): BoundaryPoint {
    const { concrete, steel } = this.section;
    const squash = this.stateAt(0, SQUASH);
    if (steel.epsYd <= concrete.epsC2 && steel.hardeningModulus === 0) return squash;
    const bestFor = (angle: number): BoundaryPoint =>
      this.stateAt(
        angle,
        findPeak((stage) => this.stateAt(angle, stage).N, COMPRESSED, SQUASH, 1e-13),
      );
    const count = this.inertiaRatio === 0 ? 2 : DIRECTIONS_TRIED;
    const step = (2 * Math.PI) / count;
    const tried = Array.from({ length: count }, (_, i) => bestFor(i * step));
    const best = tried.reduce((most, { N }, i) => (N > tried[most].N ? i : most), 0);
    if (tried[best].N <= squash.N * (1 + 1e-12)) return squash;
    if (count === 2) return tried[best];
    const refined = bestFor(findPeak((angle) => bestFor(angle).N, (best - 1) * step, (best + 1) * step));
    return refined.N > tried[best].N ? refined : tried[best];
  }
}

const surfaces = new WeakMap<Section, UltimateSurface>();

/** A column of loads shares one section, so its geometry is prepared once. */
export function ultimateSurface(section: Section): UltimateSurface {
  let surface = surfaces.get(section);
  if (!surface) {
    surface = new UltimateSurface(centredSection(section), section.shape.Ix / section.shape.Iy);
    surfaces.set(section, surface);
  }
  return surface;
}

/** For moments about x alone. */
export function rectangleSurface(rectangle: Rectangle): UltimateSurface {
  return new UltimateSurface(centredRectangle(rectangle), 0);
}
