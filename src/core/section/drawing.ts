import { distance } from "./boundary";
import type { Point, Ring } from "./shape";

/** The fewest chords that stand for a circle. */
const LEAST_CHORDS = 8;

function closedPath(ring: Ring, chords: number): Point[] {
  if (ring.kind === "polygon") return [...ring.vertices, ring.vertices[0]];
  const { centre, radius } = ring;
  return Array.from({ length: chords + 1 }, (_, i) => {
    const angle = (2 * Math.PI * (i % chords)) / chords;
    return { x: centre.x + radius * Math.sin(angle), y: centre.y - radius * Math.cos(angle) };
  });
}

/** Each ring as a closed anticlockwise path. Circles share what is left of `points`, in quarters, so as to reach their extremes. */
export function closedPaths(rings: readonly Ring[], points: number): Point[][] {
  const chords = Math.max(4 * Math.floor((points / rings.length - 1) / 4), LEAST_CHORDS);
  return rings.map((ring) => closedPath(ring, chords));
}

/** One closed path round the concrete: it crosses to each hole from the nearest vertex, and back along the same line. */
export function joinedPath([outline, ...holes]: readonly Point[][]): Point[] {
  let path = outline;
  for (const hole of holes) {
    const gaps = path.map((point) => distance(point, hole[0]));
    const from = gaps.indexOf(Math.min(...gaps));
    path = [...path.slice(0, from + 1), ...[...hole].reverse(), ...path.slice(from)];
  }
  return path;
}
