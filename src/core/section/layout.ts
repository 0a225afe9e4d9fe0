import { barSizes, type BarSize, checkBarCount, mirrored } from "./bar-sizes";
import { checkBars } from "./bar-soundness";
import { type Boundary, boundaryOf, crossingsAt } from "./boundary";
import { badInput } from "./geometry-problems";
import { circleBars, perimeterBars } from "./perimeter-bars";
import { type Profile, shapeOf, webFaces } from "./profile";
import { equivalentDiameter, hasPitch, type Reinforcement } from "./reinforcement";
import type { Bar, Section } from "./section";
import { extent, type Point, type Shape } from "./shape";

/** Bars along a face. `at` runs from the face to their centre, mm. */
export interface FaceBars {
  readonly place: "bottom" | "top" | "sides" | "perimeter" | "circle";
  /** For `sides`, on each side. */
  readonly steel: Reinforcement;
  readonly at: number;
  /** From the sides to the end bars of a bottom or top row, where it is not `at`. */
  readonly edge?: number;
  /** Keeps a row that lies in a flange within the width of the web. */
  readonly inWeb?: boolean;
}

/** The same steel at each of several points. */
export interface PointBars {
  readonly place: "points";
  readonly steel: Reinforcement;
  readonly points: readonly Point[];
}

export type BarLayout = FaceBars | PointBars;

export type Geometry = Pick<Section, "shape" | "bars">;

interface Site {
  readonly shape: Shape;
  readonly boundary: Boundary;
  readonly bottom: number;
  readonly top: number;
  readonly web?: [number, number];
}

/** `count` values from `low` to `high`, exactly symmetric about the middle, where a single one stands. */
function evenly(low: number, high: number, count: number): number[] {
  const step = count > 1 ? (high - low) / (2 * (count - 1)) : 0;
  return Array.from({ length: count }, (_, i) => (low + high) / 2 + step * (2 * i - count + 1));
}

/** A row that meets several webs is shared equally among them. */
function rowBars(site: Site, { place, steel, at, edge, inWeb }: FaceBars): Bar[] {
  const y = place === "bottom" ? site.bottom + at : site.top - at;
  const faces = inWeb && site.web ? site.web : crossingsAt(site.boundary, y);
  const spans = faces.flatMap((left, i) => (i % 2 ? [] : [[left, faces[i + 1]]]));
  if (!spans.length) throw badInput("noRoomForBars", "bars", { at });
  const width = spans.reduce((sum, [left, right]) => sum + right - left, 0);
  const sizes = mirrored(barSizes(steel, width));
  const share = sizes.length / spans.length;
  if (!Number.isInteger(share)) throw badInput("rowInParts", "bars", { at, parts: spans.length });
  const places = spans.flatMap(([left, right]) => {
    // A strip of slab goes on beyond its sides: its end bars keep half a pitch.
    const inset = edge ?? (hasPitch(steel) ? (right - left) / (2 * share) : at);
    if (share > 1 && 2 * inset >= right - left) throw badInput("noRoomForBars", "bars", { at: inset });
    return evenly(left + inset, right - inset, share);
  });
  return places.map((x, i) => ({ x, y, ...sizes[i] }));
}

/** Equally spaced between the innermost bottom and top rows, along the web or the outer faces. */
function sideBars(site: Site, { steel, at }: FaceBars, layouts: readonly BarLayout[]): Bar[] {
  const depthOf = (face: "bottom" | "top"): number =>
    Math.max(0, ...layouts.map((layout) => (layout.place === face ? layout.at : 0))) || at;
  const [low, high] = [site.bottom + depthOf("bottom"), site.top - depthOf("top")];
  const sizes = mirrored(barSizes(steel, high - low, true));
  const levels = evenly(low, high, sizes.length + 2);
  return sizes.flatMap((size, i) => {
    const y = levels[i + 1];
    const faces = site.web ?? crossingsAt(site.boundary, y);
    const [left, right] = [faces[0] + at, faces[faces.length - 1] - at];
    if (!(left < right && low < high)) throw badInput("noRoomForBars", "bars", { at });
    return [left, right].map((x) => ({ x, y, ...size }));
  });
}

function lumped({ area, groups }: Reinforcement): BarSize {
  return groups.length ? { area, phi: groups.length > 1 ? equivalentDiameter(groups) : groups[0].phi } : { area };
}

function barsOf(site: Site, layout: BarLayout, layouts: readonly BarLayout[]): Bar[] {
  switch (layout.place) {
    case "points":
      return layout.points.map(({ x, y }) => ({ x, y, ...lumped(layout.steel) }));
    case "circle":
      return circleBars(site.shape.outline, layout.steel, layout.at);
    case "perimeter":
      return perimeterBars(site.shape.outline, layout.steel, layout.at);
    case "sides":
      return sideBars(site, layout, layouts);
    default:
      return rowBars(site, layout);
  }
}

/** The concrete and every bar in its place. Refuses what could not be built. */
export function geometryOf(profile: Profile, layouts: readonly BarLayout[]): Geometry {
  const shape = shapeOf(profile);
  const [bottom, top] = extent(shape.outline, 0, 1);
  const boundary = boundaryOf([shape.outline, ...shape.holes]);
  const site = { shape, boundary, bottom, top, web: "flange" in profile ? webFaces(profile) : undefined };
  const bars: Bar[] = [];
  for (const layout of layouts) checkBarCount(bars.push(...barsOf(site, layout, layouts)));
  checkBars(shape, boundary, bars);
  return { shape, bars };
}
