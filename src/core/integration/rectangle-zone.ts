import { PowerMoments } from "./power";
import { LEAST_SLOPE, shortfallAt, type Zone } from "./zone";

const power = new PowerMoments();

/** A rectangle bent about x, either way: the fast path of `ShapeZone`. */
export class RectangleZone implements Zone {
  readonly top: number;
  readonly bottom: number;
  force = NaN;
  moment = NaN;
  readonly transverse = 0;

  constructor(
    private readonly b: number,
    h: number,
  ) {
    this.top = h / 2;
    this.bottom = -h / 2;
  }

  turn(): void {
    // Upside down it is the same.
  }

  integrate(e0: number, slope: number, exponent: number): void {
    const perStrain = 1 / Math.max(slope, LEAST_SLOPE);
    const from = Math.max(-e0 * perStrain, this.bottom);
    const depth = Math.min((1 - e0) * perStrain, this.top) - from;
    this.integrateBeyond(from);
    if (depth <= 0) return;
    power.set(shortfallAt(e0, slope, from), shortfallAt(e0, slope, from + depth), exponent);
    this.force -= this.b * depth * power.m0;
    this.moment -= this.b * depth * (from * power.m0 + depth * power.m1);
  }

  integrateBeyond(v: number): void {
    const from = Math.min(Math.max(v, this.bottom), this.top);
    this.force = this.b * (this.top - from);
    this.moment = (this.force * (this.top + from)) / 2;
  }
}
