import type { Direction } from "../section/direction";
import { type Forces, type Section, steelArea } from "../section/section";
import {
  type AllowableLimits,
  allowableLimits,
  type AllowableSettings,
  type AllowableState,
  allowableState,
} from "../service/allowable";
import { type BoundaryPoint, leverOf, scaled, type Surface } from "./surface";

const PATCHES = { concrete: 0, steel: 2, meanStress: 4 };

/** The loads under which the n method keeps within the allowable stresses, enlarged by `scale`. */
export class AllowableSurface implements Surface {
  readonly lever: number;
  readonly limits: AllowableLimits;
  readonly scale: number;

  constructor(
    private readonly section: Section,
    settings: AllowableSettings & { readonly scale?: number },
  ) {
    this.lever = leverOf(section.shape.area);
    this.limits = allowableLimits(section, settings);
    this.scale = settings.scale ?? 1;
  }

  /** The stresses under a load, once it is divided by `scale`. */
  stateUnder(load: Forces): AllowableState {
    return allowableState(this.section, scaled(load, 1 / this.scale), this.limits, this.limits);
  }

  utilisation(load: Forces): number {
    return this.stateUnder(load).utilisation;
  }

  boundaryOn(load: Forces): BoundaryPoint {
    return scaled(load, 1 / this.utilisation(load));
  }

  /** Under a uniform stress: in the steel alone, and in the homogenised section. */
  tips(): readonly [Forces, Forces] {
    const { shape, bars } = this.section;
    const { n, sigmaS } = this.limits;
    const steel: Forces = {
      N: steelArea(bars),
      Mx: bars.reduce((sum, { area, y }) => sum + area * (y - shape.centroid.y), 0),
      My: bars.reduce((sum, { area, x }) => sum + area * (x - shape.centroid.x), 0),
    };
    const uniform = { ...scaled(steel, n), N: shape.area + n * steel.N };
    return [scaled(steel, -sigmaS * this.scale), this.boundaryOn(uniform)];
  }

  /** Which limit governs, and under the first two which side is compressed. */
  patchOf(point: BoundaryPoint, { cos, sin }: Direction): number {
    const { governs, stresses } = this.stateUnder(point);
    const tilt = stresses && governs !== "meanStress" ? stresses.plane.sy * cos + stresses.plane.sx * sin : 0;
    return PATCHES[governs] + (tilt > 0 ? 1 : 0);
  }
}
