import { clamp } from "../numeric/clamp";
import { gaussRule } from "../numeric/gauss";

const GAUSS_POINTS = gaussRule(24);

/** The closed form cancels where the curved part of the law is thinner than the radius over this. */
const THIN = 100;

/** The stress integrals over a circle of radius 1, with v measured from its centre. */
export class UnitDisc {
  force = NaN;
  moment = NaN;

  integrateBeyond(level: number): void {
    const v = clamp(level, -1, 1);
    const half = Math.sqrt(1 - v * v);
    this.force = Math.acos(v) - v * half;
    this.moment = (2 / 3) * half * half * half;
  }

  /** As `Zone.integrate`, for a slope above 0. */
  integrate(e0: number, slope: number, exponent: number): void {
    const from = clamp(-e0 / slope, -1, 1);
    const to = clamp((1 - e0) / slope, -1, 1);
    if (to <= from) this.integrateBeyond(from);
    else if (exponent === 2 && slope < THIN) this.integrateParabola(e0, slope, from, to);
    else this.integratePower(e0, slope, exponent, from, to);
  }

  private integrateParabola(e0: number, slope: number, from: number, to: number): void {
    const halfFrom = Math.sqrt(1 - from * from);
    const halfTo = Math.sqrt(1 - to * to);
    const cubeFrom = halfFrom * halfFrom * halfFrom;
    const cubeTo = halfTo * halfTo * halfTo;
    const beyondFrom = Math.acos(from) - from * halfFrom;
    // The moments of the strip between the two levels, of order 0 to 3.
    const i0 = beyondFrom - (Math.acos(to) - to * halfTo);
    const i1 = (2 / 3) * (cubeFrom - cubeTo);
    const i2 = (i0 + 2 * (from * cubeFrom - to * cubeTo)) / 4;
    const i3 = 0.4 * (i1 + from * from * cubeFrom - to * to * cubeTo);
    const s0 = 1 - e0;
    this.force = beyondFrom - (s0 * s0 * i0 - 2 * s0 * slope * i1 + slope * slope * i2);
    this.moment = (2 / 3) * cubeFrom - (s0 * s0 * i1 - 2 * s0 * slope * i2 + slope * slope * i3);
  }

  /** No closed form: Gauss points over the angle, crowded towards the peak strain, where sⁿ is not smooth. */
  private integratePower(e0: number, slope: number, exponent: number, from: number, to: number): void {
    this.integrateBeyond(from);
    const start = Math.acos(to);
    const sweep = Math.acos(from) - start;
    for (const { at, weight } of GAUSS_POINTS) {
      const v = Math.cos(start + sweep * at * at);
      const lost = 4 * at * weight * sweep * (1 - v * v) * clamp(1 - e0 - slope * v, 0, 1) ** exponent;
      this.force -= lost;
      this.moment -= lost * v;
    }
  }
}
