import type { Point, Ring, Shape } from "../section/shape";
import { UnitDisc } from "./disc";
import { PowerMoments } from "./power";
import { LEAST_SLOPE, type Zone } from "./zone";

const power = new PowerMoments();
const disc = new UnitDisc();

interface Disc extends Point {
  readonly radius: number;
  /** −1 for a hole. */
  readonly sign: number;
}

/** The numbers kept for an edge: v and w of its lower end, v of its upper end, dw/dv, and +1 or −1 for its sense. */
const EDGE_SIZE = 5;

/** Any shape. Polygons are integrated along their edges by Green's theorem, circles in their own closed form. */
export class ShapeZone implements Zone {
  top = NaN;
  bottom = NaN;
  force = NaN;
  moment = NaN;
  transverse = NaN;
  /** The strains being integrated, and the levels at which the law starts and reaches its plateau. */
  private e0 = NaN;
  private slope = NaN;
  private neutral = NaN;
  private peak = NaN;
  private cos = NaN;
  private sin = NaN;
  /** x and y of both ends of each edge; holes run clockwise. */
  private readonly ends: number[] = [];
  private readonly discs: Disc[] = [];
  private readonly edges: Float64Array;
  private edgesEnd = 0;

  constructor(shape: Shape, origin: Point = shape.centroid) {
    this.addRing(shape.outline, 1, origin);
    for (const hole of shape.holes) this.addRing(hole, -1, origin);
    this.edges = new Float64Array((this.ends.length / 4) * EDGE_SIZE);
  }

  turn(cos: number, sin: number): void {
    if (cos === this.cos && sin === this.sin) return;
    const { ends, edges } = this;
    let top = -Infinity;
    let bottom = Infinity;
    let end = 0;
    for (let i = 0; i < ends.length; i += 4) {
      const v0 = ends[i] * sin + ends[i + 1] * cos;
      const w0 = ends[i] * cos - ends[i + 1] * sin;
      const v1 = ends[i + 2] * sin + ends[i + 3] * cos;
      const w1 = ends[i + 2] * cos - ends[i + 3] * sin;
      if (v0 > top) top = v0;
      if (v0 < bottom) bottom = v0;
      if (v0 === v1) continue;
      const rises = v1 > v0;
      edges[end++] = rises ? v0 : v1;
      edges[end++] = rises ? w0 : w1;
      edges[end++] = rises ? v1 : v0;
      edges[end++] = (w1 - w0) / (v1 - v0);
      edges[end++] = rises ? 1 : -1;
    }
    for (const { x, y, radius } of this.discs) {
      top = Math.max(top, x * sin + y * cos + radius);
      bottom = Math.min(bottom, x * sin + y * cos - radius);
    }
    this.cos = cos;
    this.sin = sin;
    this.top = top;
    this.bottom = bottom;
    this.edgesEnd = end;
  }

  integrate(e0: number, givenSlope: number, exponent: number): void {
    const slope = givenSlope > LEAST_SLOPE ? givenSlope : LEAST_SLOPE;
    this.neutral = -e0 / slope;
    this.peak = (1 - e0) / slope;
    this.e0 = e0;
    this.slope = slope;
    this.integrateEdges(exponent);
    if (this.discs.length > 0) this.integrateDiscs(exponent);
  }

  integrateBeyond(v: number): void {
    this.neutral = this.peak = v;
    this.integrateEdges(2);
    for (const circle of this.discs) {
      disc.integrateBeyond((v - this.levelOf(circle)) / circle.radius);
      this.addDisc(circle);
    }
  }

  private integrateDiscs(exponent: number): void {
    const { e0, slope } = this;
    for (const circle of this.discs) {
      disc.integrate(e0 + slope * this.levelOf(circle), slope * circle.radius, exponent);
      this.addDisc(circle);
    }
  }

  /** The full stress beyond `neutral`, less the shortfall of the law between `neutral` and `peak`. */
  private integrateEdges(exponent: number): void {
    const { edges, edgesEnd, neutral, peak, e0, slope } = this;
    let force = 0;
    let moment = 0;
    let transverse = 0;
    for (let i = 0; i < edgesEnd; i += EDGE_SIZE) {
      const upper = edges[i + 2];
      if (upper <= neutral) continue;
      const v = edges[i] > neutral ? edges[i] : neutral;
      const lean = edges[i + 3];
      const sense = edges[i + 4];
      const w = edges[i + 1] + lean * (v - edges[i]);
      let dv = upper - v;
      let dw = lean * dv;
      force += sense * dv * (w + dw * 0.5);
      moment += sense * dv * (w * v + (w * dv + v * dw) * 0.5 + dw * dv * (1 / 3));
      transverse += sense * dv * (w * w + w * dw + dw * dw * (1 / 3));
      if (v >= peak) continue;
      if (upper > peak) {
        dv = peak - v;
        dw = lean * dv;
      }
      power.set(1 - e0 - slope * v, 1 - e0 - slope * (v + dv), exponent);
      const { m0, m1, m2 } = power;
      force -= sense * dv * (w * m0 + dw * m1);
      moment -= sense * dv * (w * v * m0 + (w * dv + v * dw) * m1 + dw * dv * m2);
      transverse -= sense * dv * (w * w * m0 + 2 * w * dw * m1 + dw * dw * m2);
    }
    this.force = force;
    this.moment = moment;
    this.transverse = transverse / 2;
  }

  private levelOf({ x, y }: Point): number {
    return x * this.sin + y * this.cos;
  }

  private addDisc(circle: Disc): void {
    const area = circle.sign * circle.radius * circle.radius;
    const force = area * disc.force;
    this.force += force;
    this.moment += force * this.levelOf(circle) + area * circle.radius * disc.moment;
    this.transverse += force * (circle.x * this.cos - circle.y * this.sin);
  }

  private addRing(ring: Ring, sign: number, origin: Point): void {
    if (ring.kind === "circle") {
      this.discs.push({ x: ring.centre.x - origin.x, y: ring.centre.y - origin.y, radius: ring.radius, sign });
      return;
    }
    const vertices = sign > 0 ? ring.vertices : [...ring.vertices].reverse();
    vertices.forEach((from, i) => {
      const to = vertices[(i + 1) % vertices.length];
      this.ends.push(from.x - origin.x, from.y - origin.y, to.x - origin.x, to.y - origin.y);
    });
  }
}
