import { distance, distanceToSegment } from "../section/boundary";
import type { Bar, Section } from "../section/section";
import type { Point, Ring } from "../section/shape";

/** A bar no more than this many mm deeper than the shallowest is one of the outer ring. */
const OUTER_RING = 40;

/** A bar is in a corner when it is within this many times its depth of it: √2 is exact for a right angle. */
const IN_CORNER = 2;

/** How far a point is from the outline, and a number that orders points by where they face it. */
function facing(outline: Ring, point: Point): { depth: number; order: number } {
  if (outline.kind === "circle") {
    const { centre, radius } = outline;
    return { depth: radius - distance(point, centre), order: Math.atan2(point.y - centre.y, point.x - centre.x) };
  }
  return outline.vertices.reduce(
    (nearest, from, i) => {
      const to = outline.vertices[(i + 1) % outline.vertices.length];
      const depth = distanceToSegment(point, from, to);
      const along = distance(point, from) / (distance(point, from) + distance(point, to));
      return depth < nearest.depth ? { depth, order: i + along } : nearest;
    },
    { depth: Infinity, order: 0 },
  );
}

/** The bars next to the outline, in order around it. */
function outerBars({ shape, bars }: Section): (Bar & { depth: number })[] {
  const placed = bars.map((bar) => ({ ...bar, ...facing(shape.outline, bar) }));
  const shallowest = Math.min(...placed.map(({ depth }) => depth));
  return placed.filter(({ depth }) => depth <= shallowest + OUTER_RING).sort((a, b) => a.order - b.order);
}

/** The greatest distance between neighbours around the outline. Infinite with fewer than three bars. */
export function greatestBarGap(section: Section): number {
  const ring = outerBars(section);
  return ring.length < 3 ? Infinity : Math.max(...ring.map((bar, i) => distance(bar, ring[(i + 1) % ring.length])));
}

/** How many bars stand in the outline's corners, and how many should: one in each salient corner, or `inCircle`. */
export function cornerBars(section: Section, inCircle: number): { held: number; needed: number } {
  const { outline } = section.shape;
  const ring = outerBars(section);
  if (outline.kind === "circle") return { held: ring.length, needed: inCircle };
  const corners = outline.vertices.flatMap((at, i, all) => {
    const [before, after] = [all[(i + all.length - 1) % all.length], all[(i + 1) % all.length]];
    const [inX, inY, outX, outY] = [at.x - before.x, at.y - before.y, after.x - at.x, after.y - at.y];
    const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    // The slight turns of a polygon that stands for a curve are no corners.
    return turn > Math.PI / 6 ? [{ at, reach: IN_CORNER / Math.SQRT2 / Math.cos(turn / 2) }] : [];
  });
  if (corners.length === 0) return { held: ring.length, needed: inCircle };
  const held = corners.filter(({ at, reach }) => ring.some((bar) => distance(bar, at) <= reach * bar.depth));
  return { held: held.length, needed: corners.length };
}
