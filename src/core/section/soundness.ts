import { sumOf } from "../numeric/lists";
import { type Boundary, boundaryOf, contains, distance, distanceToSegment, type Edge, TOUCHING } from "./boundary";
import { itemsMeeting } from "./box-tree";
import { badInput } from "./geometry-problems";
import { extent, makeShape, type Point, type Polygon, type Shape } from "./shape";

/** A narrower section was typed in centimetres or metres, mm. */
export const LEAST_SIDE = 50;

/** Twice the area over the length of the faces: less is a sliver, not a section, mm. */
const LEAST_MEAN_THICKNESS = 10;

/** Drops a vertex that repeats the one before it, such as the first one typed again to close the ring. */
function withoutRepeats(vertices: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const vertex of vertices)
    if (!kept.length || distance(vertex, kept[kept.length - 1]) > TOUCHING) kept.push(vertex);
  while (kept.length > 1 && distance(kept[0], kept[kept.length - 1]) <= TOUCHING) kept.pop();
  return kept;
}

function sideOf(point: Point, { from, to }: Edge): number {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

/** Where two edges cross or touch, other than at the vertex that joins neighbours. */
function meetingPoint(a: Edge, b: Edge): Point | undefined {
  const endOn = (edge: Edge, { from, to }: Edge): Point | undefined =>
    [edge.from, edge.to].find((end) => end !== from && end !== to && distanceToSegment(end, from, to) <= TOUCHING);
  const [before, after] = [sideOf(a.from, b), sideOf(a.to, b)];
  if (before * after >= 0 || sideOf(b.from, a) * sideOf(b.to, a) >= 0) return endOn(a, b) ?? endOn(b, a);
  const t = before / (before - after);
  const crossing = { x: a.from.x + t * (a.to.x - a.from.x), y: a.from.y + t * (a.to.y - a.from.y) };
  // Rounding can make two edges of one straight line seem to cross, far from either.
  return distanceToSegment(crossing, b.from, b.to) <= TOUCHING ? crossing : undefined;
}

function checkEdgesApart({ edges, tree }: Boundary): void {
  for (const edge of edges) {
    for (const other of itemsMeeting(tree, edge.box)) {
      const point = other === edge ? undefined : meetingPoint(edge, other);
      if (point) throw badInput(edge.ring === other.ring ? "outlineCrosses" : "holeTouches", "shape", { ...point });
    }
  }
}

function checkSize(shape: Shape, { edges }: Boundary): void {
  const [[left, right], [bottom, top]] = [extent(shape.outline, 1, 0), extent(shape.outline, 0, 1)];
  const [b, h] = [right - left, top - bottom];
  if (Math.min(b, h) < LEAST_SIDE) throw badInput("outlineTooSmall", "shape", { b, h, least: LEAST_SIDE });
  const length = sumOf(edges, ({ from, to }) => distance(from, to));
  if (!(2 * shape.area >= LEAST_MEAN_THICKNESS * length)) throw badInput("outlineTooThin", "shape");
}

/** The shape of an outline and its holes, once they are known to be simple, nested and apart. */
export function checkedPolygons(rings: readonly (readonly Point[])[]): Shape {
  const polygons = rings.map((vertices): Polygon => ({ kind: "polygon", vertices: withoutRepeats(vertices) }));
  if (!polygons.length || polygons.some(({ vertices }) => vertices.length < 3))
    throw badInput("tooFewVertices", "shape");
  const boundary = boundaryOf(polygons);
  checkEdgesApart(boundary);
  const [outline, ...holes] = polygons;
  const outside = boundaryOf([outline]);
  holes.forEach(({ vertices: [vertex] }, i) => {
    const inConcrete = contains(outside, vertex) && contains(boundary, vertex, i + 1);
    if (!inConcrete) throw badInput("holeOutside", "shape", { ...vertex });
  });
  const shape = makeShape(outline, holes);
  checkSize(shape, boundary);
  return shape;
}
