import { clamp } from "../numeric/clamp";
import { RisingRoot } from "../numeric/secant";
import { noAnswer } from "../problems";
import { peakStrain, peakStress, type Response } from "../resistance/response";
import { type Direction, momentAlong } from "../section/direction";

const FORCE_TOLERANCE = 1e-12;
const SIDEWAYS_TOLERANCE = 1e-10;

/** No state of interest has a strain beyond this. */
const WIDEST_STRAIN = 2;

/**
 * Bends a section under a constant N, with the moment held along a direction. The curvature given is the component
 * along that direction; an unsymmetric section also curves sideways, by what leaves no moment there.
 */
export class CurvatureSearch {
  protected readonly forceTolerance: number;
  protected readonly axialRoot: RisingRoot;
  private readonly momentTolerance: number;
  private readonly sidewaysRoot: RisingRoot;
  private readonly widestCurvature: number;
  private sideways = 0;
  /** The last state and its trend, from which the next e0 is guessed. */
  private lastCurvature = 0;
  private lastE0 = 0;
  private trend = 0;

  constructor(
    readonly response: Response,
    readonly N: number,
    readonly direction: Direction,
  ) {
    const { area, concrete, steel, bars } = response.section;
    const force = area * peakStress(concrete) + bars.reduce((sum, bar) => sum + bar.area * steel.fyd, 0);
    const stiffness = force / peakStrain(concrete);
    this.forceTolerance = FORCE_TOLERANCE * force;
    this.momentTolerance = SIDEWAYS_TOLERANCE * force * Math.sqrt(area);
    this.axialRoot = new RisingRoot(stiffness);
    this.sidewaysRoot = new RisingRoot((stiffness * area) / 12);
    this.widestCurvature = WIDEST_STRAIN / Math.sqrt(area);
  }

  /** The moment at a curvature. The response is left in that state. */
  momentAt(curvature: number): number {
    const sidewaysMoment = (sideways: number): number => this.bend(curvature, sideways);
    const bound = this.widestCurvature;
    this.sideways = this.sidewaysRoot.solve(sidewaysMoment, -bound, bound, this.sideways, this.momentTolerance);
    if (Number.isNaN(this.sideways)) throw noAnswer("noConvergence");
    const moment = momentAlong(this.response, this.direction);
    return curvature === 0 && Math.abs(moment) < this.momentTolerance ? 0 : moment;
  }

  /** The strain of the most compressed fibre, and the stretch of the most stretched bar, in the last state. */
  get epsC(): number {
    const { e0, curvature, section } = this.response;
    return e0 + curvature * section.zone.top;
  }

  get epsS(): number {
    const { e0, curvature, lowestBar } = this.response;
    return -(e0 + curvature * lowestBar);
  }

  protected excess(e0: number, curvature: number): number {
    this.response.strain(e0, curvature);
    return this.response.N - this.N;
  }

  /** Finds the e0 that carries N. */
  protected balance(curvature: number, guess: number): void {
    const { top, bottom } = this.response.section.zone;
    const reach = WIDEST_STRAIN + curvature * (top - bottom);
    this.balanceBetween(curvature, -reach, reach, guess);
  }

  protected balanceBetween(curvature: number, low: number, high: number, guess: number): void {
    const start = clamp(guess, low, high);
    const e0 = this.axialRoot.solve((tried) => this.excess(tried, curvature), low, high, start, this.forceTolerance);
    if (Number.isNaN(e0)) throw noAnswer("noConvergence");
  }

  private bend(along: number, sideways: number): number {
    const { response } = this;
    const { cos, sin } = this.direction;
    const curvature = Math.sqrt(along * along + sideways * sideways);
    if (sideways === 0) response.turn(cos, sin);
    else response.turn((along * cos - sideways * sin) / curvature, (along * sin + sideways * cos) / curvature);
    const step = curvature - this.lastCurvature;
    this.balance(curvature, this.lastE0 + this.trend * step);
    if (Math.abs(step) > 1e-6 * curvature) this.trend = (response.e0 - this.lastE0) / step;
    this.lastCurvature = curvature;
    this.lastE0 = response.e0;
    return response.My * cos - response.Mx * sin;
  }
}
