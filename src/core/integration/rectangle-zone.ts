import { clamp } from "../numeric/clamp";
import { PowerMoments } from "./power";
import { LEAST_SLOPE, type Zone } from "./zone";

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
    const { b, top, bottom } = this;
    const perStrain = 1 / (slope > LEAST_SLOPE ? slope : LEAST_SLOPE);
    const from = clamp(-e0 * perStrain, bottom, top);
    const depth = clamp((1 - e0) * perStrain, bottom, top) - from;
    power.set(1 - e0 - slope * from, 1 - e0 - slope * (from + depth), exponent);
    this.force = b * (top - from - depth * power.m0);
    this.moment = b * (((top - from) * (top + from)) / 2 - depth * (from * power.m0 + depth * power.m1));
  }

  integrateBeyond(v: number): void {
    const from = clamp(v, this.bottom, this.top);
    this.force = this.b * (this.top - from);
    this.moment = (this.force * (this.top + from)) / 2;
  }
}
