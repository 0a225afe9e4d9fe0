import { clamp } from "../numeric/clamp";
import { type Box, boxAround, type BoxTree, boxTree, itemsMeeting } from "./box-tree";
import type { Circle, Point, Ring } from "./shape";

/** Points nearer than this are one, mm. */
export const TOUCHING = 1e-6;

export interface Edge {
  readonly from: Point;
  readonly to: Point;
  /** 0 on the outline, 1 and up on the holes. */
  readonly ring: number;
  readonly box: Box;
}

/** The faces of a shape, arranged for questions about places. */
export interface Boundary {
  readonly edges: readonly Edge[];
  readonly tree: BoxTree<Edge>;
  readonly circles: readonly Circle[];
}

export function boundaryOf(rings: readonly Ring[]): Boundary {
  const edges = rings.flatMap((ring, index) =>
    ring.kind === "circle"
      ? []
      : ring.vertices.map((from, i) => {
          const to = ring.vertices[(i + 1) % ring.vertices.length];
          return { from, to, ring: index, box: boxAround(from, to, TOUCHING) };
        }),
  );
  return { edges, tree: boxTree(edges), circles: rings.filter((ring) => ring.kind === "circle") };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const t = clamp(along, 0, 1);
  return distance(point, { x: from.x + t * dx, y: from.y + t * dy });
}

/** Where the level `y` meets the faces, from left to right: the concrete lies between each pair. */
export function crossingsAt({ tree, circles }: Boundary, y: number, exceptRing?: number): number[] {
  const crossings = itemsMeeting(tree, { left: -Infinity, right: Infinity, bottom: y, top: y })
    .filter(({ from, to, ring }) => ring !== exceptRing && from.y > y !== to.y > y)
    .map(({ from, to }) => from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
  for (const { centre, radius } of circles) {
    const halfChord = Math.sqrt(radius ** 2 - (y - centre.y) ** 2);
    if (halfChord > 0) crossings.push(centre.x - halfChord, centre.x + halfChord);
  }
  return crossings.sort((a, b) => a - b);
}

export function contains(boundary: Boundary, { x, y }: Point, exceptRing?: number): boolean {
  return crossingsAt(boundary, y, exceptRing).filter((crossing) => crossing < x).length % 2 === 1;
}

export function hasFaceWithin({ tree, circles }: Boundary, point: Point, reach: number): boolean {
  return (
    circles.some(({ centre, radius }) => Math.abs(distance(point, centre) - radius) < reach) ||
    itemsMeeting(tree, boxAround(point, point, reach)).some(
      ({ from, to }) => distanceToSegment(point, from, to) < reach,
    )
  );
}
