import type { Zone } from "../integration/zone";
import type { Concrete } from "../materials/concrete";
import { type Steel, steelStress } from "../materials/steel";
import type { Bar, StrainPlane } from "../section/section";

/** A section as the solvers hold it: its bars are measured from the gross centroid. */
export interface CentredSection {
  readonly zone: Zone;
  readonly area: number;
  readonly bars: readonly Bar[];
  readonly concrete: Concrete;
  readonly steel: Steel;
}

/** The plateau of the concrete's law. */
export function peakStress({ law, sigmaPeak, blockStrength }: Concrete): number {
  return law === "block" ? sigmaPeak * blockStrength : sigmaPeak;
}

/** The strain at which the concrete's law reaches its plateau. */
export function peakStrain({ law, epsC2, epsC3 }: Concrete): number {
  return law === "bilinear" ? epsC3 : epsC2;
}

export function lawExponent({ law, exponent }: Concrete): number {
  return law === "bilinear" ? 1 : exponent;
}

/** Depth of the stress block: λ·x, then h·(1 − (1 − λ)(1 − εmin/εc2)²) once the whole section is compressed. */
export function blockDepth(
  { blockDepth: lambda, epsC2 }: Concrete,
  epsTop: number,
  epsBottom: number,
  h: number,
): number {
  if (epsTop <= 0) return 0;
  if (epsBottom <= 0) return (lambda * h * epsTop) / (epsTop - epsBottom);
  return h * (1 - (1 - lambda) * (1 - Math.min(epsBottom / epsC2, 1)) ** 2);
}

/** Leaves in the zone its integrals under the strain e0 + curvature·v, for a peak stress of 1. */
export function integrateLaw(zone: Zone, concrete: Concrete, e0: number, curvature: number): void {
  if (concrete.law === "block") {
    const { top, bottom } = zone;
    zone.integrateBeyond(top - blockDepth(concrete, e0 + curvature * top, e0 + curvature * bottom, top - bottom));
    return;
  }
  const perPeak = 1 / peakStrain(concrete);
  zone.integrate(e0 * perPeak, curvature * perPeak, lawExponent(concrete));
}

/**
 * The forces that a section gives under plane strains, e0 + curvature·v, in the frame of `Zone`.
 * A workspace: `turn` and `strain` overwrite its fields, and no answer depends on what they held before.
 */
export class Response {
  cos = NaN;
  sin = NaN;
  /** v of the most stretched bar; of the far face where there is no steel. */
  lowestBar = NaN;
  e0 = NaN;
  curvature = NaN;
  N = NaN;
  /** About the neutral axis's direction, and square to it. */
  M = NaN;
  T = NaN;

  constructor(readonly section: CentredSection) {}

  get Mx(): number {
    return this.M * this.cos - this.T * this.sin;
  }

  get My(): number {
    return this.M * this.sin + this.T * this.cos;
  }

  get plane(): StrainPlane {
    return { e0: this.e0, kx: this.curvature * this.cos, ky: this.curvature * this.sin };
  }

  turn(cos: number, sin: number): void {
    const { zone, bars } = this.section;
    zone.turn(cos, sin);
    let lowest = bars.length > 0 ? Infinity : zone.bottom;
    for (let i = 0; i < bars.length; i++) {
      const v = bars[i].x * sin + bars[i].y * cos;
      if (v < lowest) lowest = v;
    }
    this.cos = cos;
    this.sin = sin;
    this.lowestBar = lowest;
  }

  strain(e0: number, curvature: number): void {
    this.e0 = e0;
    this.curvature = curvature;
    this.respond();
  }

  /** Takes the plane from the fields: a number passed to a call that is not inlined costs an allocation. */
  protected respond(): void {
    const { cos, sin, e0, curvature } = this;
    const { bars, steel } = this.section;
    let N = 0;
    let Mx = 0;
    let My = 0;
    for (let i = 0; i < bars.length; i++) {
      const { x, y, area } = bars[i];
      const force = area * steelStress(steel, e0 + curvature * (x * sin + y * cos));
      N += force;
      Mx += force * y;
      My += force * x;
    }
    this.N = N;
    this.M = Mx * cos + My * sin;
    this.T = My * cos - Mx * sin;
    this.addConcrete();
  }

  protected addConcrete(): void {
    const { zone, concrete } = this.section;
    integrateLaw(zone, concrete, this.e0, this.curvature);
    this.addZone(zone, peakStress(concrete));
  }

  protected addZone(zone: Zone, stress: number): void {
    this.N += stress * zone.force;
    this.M += stress * zone.moment;
    this.T += stress * zone.transverse;
  }
}
