import { barArea, type Stirrups } from "../section/reinforcement";
import type { Bar, Section } from "../section/section";
import { type Circle, isRectangle, rectangleRing, type Ring } from "../section/shape";

export type Hoops = NonNullable<Stirrups["layout"]>;

/** The concrete within the hoops' centre line. NTC 2018 §4.1.2.1.2.1. */
export interface Core {
  readonly ring: Ring;
  /** Its least side or its diameter. */
  readonly width: number;
  /** The area of the legs over the core that they cross, in each of the two directions. */
  readonly rhoX: number;
  readonly rhoY: number;
  /** The share that is confined, in plan and between the hoops. */
  readonly alphaN: number;
  readonly alphaS: number;
  /** The greatest distance between bars that a leg holds. 0 in a circle, whose hoop holds them all. */
  readonly heldGap: number;
}

/** A bar whose surface is within this many mm of the outermost ones lies on the same side of the hoop. */
const ON_SIDE = 10;

function radiusOf({ phi, area }: Bar): number {
  return (phi ?? Math.sqrt(area / barArea(1))) / 2;
}

function share(lost: number): number {
  return Math.max(1 - lost, 0);
}

function circularCore(bars: readonly Bar[], outline: Circle, hoops: Hoops, spiral: boolean): Core {
  const reach = bars.map((bar) => Math.hypot(bar.x - outline.centre.x, bar.y - outline.centre.y) + radiusOf(bar));
  const width = 2 * Math.max(...reach) + hoops.phi;
  const rho = (2 * barArea(hoops.phi)) / (width * hoops.pitch);
  const alphaS = share(hoops.pitch / (2 * width)) ** (spiral ? 1 : 2);
  return { ring: { ...outline, radius: width / 2 }, width, rhoX: rho, rhoY: rho, alphaN: 1, alphaS, heldGap: 0 };
}

/** Of the bars at `places` along a side, those nearest to `legs` evenly spread legs. The ends are always held. */
function heldPlaces(places: readonly number[], legs: number): number[] {
  const [first, last] = [Math.min(...places), Math.max(...places)];
  const nearestTo = (ideal: number): number =>
    places.reduce((best, place) => (Math.abs(place - ideal) < Math.abs(best - ideal) ? place : best));
  const count = Math.max(legs, 2);
  return [...new Set(Array.from({ length: count }, (_, i) => nearestTo(first + ((last - first) * i) / (count - 1))))];
}

function rectangularCore(bars: readonly Bar[], hoops: Hoops): Core | undefined {
  const sideOf = (outward: (bar: Bar) => number, along: "x" | "y"): { edge: number; row: Bar[]; held: number[] } => {
    const edge = Math.max(...bars.map((bar) => outward(bar) + radiusOf(bar)));
    const row = bars.filter((bar) => outward(bar) + radiusOf(bar) > edge - ON_SIDE);
    return {
      edge: edge + hoops.phi / 2,
      row,
      held: heldPlaces(
        row.map((bar) => bar[along]),
        hoops.legs,
      ),
    };
  };
  const [top, bottom] = [sideOf(({ y }) => y, "x"), sideOf(({ y }) => -y, "x")];
  const [right, left] = [sideOf(({ x }) => x, "y"), sideOf(({ x }) => -x, "y")];
  const sides = [top, right, bottom, left];
  const hasCorners = sides.every(
    ({ row, held }, i) => held.length > 1 && row.some((bar) => sides[(i + 1) % 4].row.includes(bar)),
  );
  if (!hasCorners) return undefined;
  const [bx, by] = [right.edge + left.edge, top.edge + bottom.edge];
  const gaps = sides.flatMap(({ held }) => held.slice(1).map((place, i) => place - held[i]));
  const legArea = barArea(hoops.phi) / hoops.pitch;
  const [middleX, middleY] = [right.edge - bx / 2, top.edge - by / 2];
  return {
    ring: {
      kind: "polygon",
      vertices: rectangleRing(bx, by).vertices.map(({ x, y }) => ({ x: x + middleX, y: y + middleY })),
    },
    width: Math.min(bx, by),
    rhoX: (Math.min(left.held.length, right.held.length) * legArea) / by,
    rhoY: (Math.min(top.held.length, bottom.held.length) * legArea) / bx,
    alphaN: share(gaps.reduce((sum, gap) => sum + gap * gap, 0) / (6 * bx * by)),
    alphaS: share(hoops.pitch / (2 * bx)) * share(hoops.pitch / (2 * by)),
    heldGap: Math.max(...gaps),
  };
}

/**
 * The core of a solid circle, or of a rectangle with a bar in each corner; other sections have none that the code
 * describes. The hoops wrap the bars, and their legs run both ways as far as there are bars to hold.
 */
export function coreOf({ shape, bars }: Section, hoops: Hoops, spiral = false): Core | undefined {
  if (shape.holes.length > 0 || bars.length < 4) return undefined;
  if (shape.outline.kind === "circle") return circularCore(bars, shape.outline, hoops, spiral);
  return isRectangle(shape) ? rectangularCore(bars, hoops) : undefined;
}
