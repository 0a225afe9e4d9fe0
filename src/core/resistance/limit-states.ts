import { steelStress } from "../materials/steel";
import type { Point } from "../section/shape";
import { type CentredSection, peakStress, Response } from "./response";
import { type BoundaryPoint, leverOf } from "./surface";

/**
 * The stages of failure for one direction of the neutral axis. From TENSION the strains turn about the most stretched
 * bar at εud; from CRUSHING about the top fibre at εcu; from COMPRESSED about εc2 at the depth (1 − εc2/εcu)·h.
 */
export const TENSION = 0;
export const CRUSHING = 1;
export const COMPRESSED = 2;
export const SQUASH = 3;

/** Without steel nothing limits the stretch. This one leaves a compressed depth below the last digit. */
const ENDLESS_STRAIN = 1e13;

/** Moments under this fraction of the section's scale are rounding. */
const NEGLIGIBLE = 1e-13;

/** For a handful of values this is many times quicker than sorting. */
function insertInOrder(values: number[], value: number): void {
  let place = values.length;
  for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
  values[place] = value;
}

/** The one failure rule: every plane of strains that reaches a limit, by its direction and its stage. */
export class LimitStates extends Response {
  readonly epsUd: number;
  /** N under uniform εud and under uniform εc2. With unequal steel a little more than the latter can be carried. */
  readonly tensionN: number;
  readonly squashN: number;
  readonly lever: number;
  readonly steelCentre: Point;
  readonly steelShareOfSquash: number;
  /** The one last reached. */
  stage = NaN;
  private readonly negligibleMoment: number;
  /** For the direction turned to: the depth of the neutral axis when steel and concrete fail together. */
  private shallowestAxis = NaN;
  /** And v of the fibre that stays at εc2. */
  private pivot = NaN;

  constructor(section: CentredSection) {
    super(section);
    const { bars, area, concrete, steel } = section;
    let As = 0;
    let Sx = 0;
    let Sy = 0;
    for (let i = 0; i < bars.length; i++) {
      As += bars[i].area;
      Sx += bars[i].area * bars[i].x;
      Sy += bars[i].area * bars[i].y;
    }
    const squashedSteel = As * steelStress(steel, concrete.epsC2);
    this.epsUd = bars.length > 0 ? steel.epsUd : ENDLESS_STRAIN;
    this.tensionN = As * steelStress(steel, -steel.epsUd);
    this.squashN = area * peakStress(concrete) + squashedSteel;
    this.lever = leverOf(area);
    this.steelCentre = { x: Sx / (As || 1), y: Sy / (As || 1) };
    this.steelShareOfSquash = squashedSteel / this.squashN;
    this.negligibleMoment = NEGLIGIBLE * this.span * this.lever;
  }

  /** The whole range of N, the scale of every tolerance. */
  get span(): number {
    return this.squashN - this.tensionN;
  }

  override turn(cos: number, sin: number): void {
    super.turn(cos, sin);
    const { top, bottom } = this.section.zone;
    const { epsCu, epsC2 } = this.section.concrete;
    this.shallowestAxis = ((top - this.lowestBar) * epsCu) / (epsCu + this.epsUd);
    this.pivot = bottom + ((top - bottom) * epsC2) / epsCu;
  }

  reach(stage: number): void {
    this.stage = stage;
    const { top, bottom } = this.section.zone;
    const { epsCu, epsC2 } = this.section.concrete;
    if (stage < CRUSHING) {
      this.curvature = (stage * (this.epsUd + epsCu)) / (top - this.lowestBar);
      this.e0 = -this.epsUd - this.curvature * this.lowestBar;
    } else if (stage <= COMPRESSED) {
      const shallowest = this.shallowestAxis;
      this.curvature = epsCu / (shallowest + (stage - CRUSHING) * (top - bottom - shallowest));
      this.e0 = epsCu - this.curvature * top;
    } else {
      this.curvature = ((SQUASH - stage) * epsCu) / (top - bottom);
      this.e0 = epsC2 - this.curvature * this.pivot;
    }
    this.respond();
  }

  /** The stage at which, with the top fibre at εcu, the most stretched bar is stretched by `strain`. */
  stageOfBarStrain(strain: number): number {
    const { epsCu } = this.section.concrete;
    return this.stageAtDepth(((this.section.zone.top - this.lowestBar) * epsCu) / (epsCu + strain));
  }

  /** The stage at which, with the top fibre at εcu, the neutral axis is x deep. */
  stageAtDepth(x: number): number {
    const { top, bottom } = this.section.zone;
    const shallowest = this.shallowestAxis;
    return CRUSHING + (x - shallowest) / (top - bottom - shallowest);
  }

  /** Adds to `stages`, in their places, those at which the fibre at v has a strain. */
  addStagesAtStrain(stages: number[], v: number, strain: number): void {
    const { top, bottom } = this.section.zone;
    const { epsCu, epsC2 } = this.section.concrete;
    const stretched = ((strain + this.epsUd) * (top - this.lowestBar)) / ((this.epsUd + epsCu) * (v - this.lowestBar));
    const bent = this.stageAtDepth((epsCu * (top - v)) / (epsCu - strain));
    const compressed = SQUASH - ((strain - epsC2) * (top - bottom)) / (epsCu * (v - this.pivot));
    if (stretched > TENSION && stretched < CRUSHING) insertInOrder(stages, stretched);
    if (bent > CRUSHING && bent < COMPRESSED) insertInOrder(stages, bent);
    if (compressed > COMPRESSED && compressed < SQUASH) insertInOrder(stages, compressed);
  }

  /** The state last reached. */
  point(): BoundaryPoint {
    return { N: this.N, Mx: this.cleaned(this.Mx), My: this.cleaned(this.My), plane: this.plane, stage: this.stage };
  }

  cleaned(moment: number): number {
    return Math.abs(moment) < this.negligibleMoment ? 0 : moment;
  }
}
