import { evenSamples, type Sample, traceLoop } from "../numeric/trace";
import { type Direction, directionOf, momentAlong } from "../section/direction";
import { distanceToBoundary, pointInsideAt } from "./capacity";
import { axialLimits, forcesAlong, type Surface } from "./surface";

/** A corner is located to this fraction of a turn. */
const CORNER_WIDTH = 1e-8;
const FIRST_RAYS = 24;

interface Hit extends Sample {
  readonly patch: number;
}

/** The corners between two hits, by bisection on the patch. */
function cornersBetween(hit: (at: number) => Hit, from: Hit, to: Hit): Hit[] {
  if (from.patch === to.patch) return [];
  if (to.at - from.at < CORNER_WIDTH) return [to];
  const middle = hit((from.at + to.at) / 2);
  return [...cornersBetween(hit, from, middle), ...cornersBetween(hit, middle, to)];
}

function domainByRays(surface: Surface, direction: Direction, count: number): number[][] {
  const { min, max } = axialLimits(surface);
  const momentScale = 1 / surface.utilisation(forcesAlong(max / 3, (max * surface.lever) / 3, direction));
  const hit = (at: number): Hit => {
    const { cos, sin } = directionOf(360 * at);
    const ray = forcesAlong(
      cos * (cos > 0 ? min || -max : -max),
      (sin * momentScale * max * surface.lever) / 3,
      direction,
    );
    if (min === 0 && surface.utilisation(ray) === Infinity) return { at, x: 0, y: 0, patch: NO_PATCH };
    const point = surface.boundaryOn(ray);
    return {
      at,
      x: point.N,
      y: sin === 0 ? 0 : momentAlong(point, direction),
      patch: surface.patchOf(point, direction),
    };
  };
  const rays = evenSamples(hit, 0, 1, FIRST_RAYS) as Hit[];
  const knots = rays.flatMap((ray, i) => (i === 0 ? [ray] : [...cornersBetween(hit, rays[i - 1], ray), ray]));
  return traceLoop(hit, knots, count);
}

/** Rays that a section without steel cannot follow at all end at the origin. */
const NO_PATCH = -0.5;

/** Rows N, M of the whole boundary in the plane of a moment's direction, closed. */
export function domainCurve(surface: Surface, direction: Direction, count: number): number[][] {
  return surface.domain?.(direction, count) ?? domainByRays(surface, direction, count);
}

/** Rows Mx, My of the boundary at N, closed. */
export function contourCurve(surface: Surface, N: number, count: number): number[][] {
  const direct = surface.contour?.(N, count);
  if (direct) return direct;
  const centre = pointInsideAt(surface, N);
  const curve = (at: number): Sample => {
    const { cos, sin } = directionOf(at);
    const radius = distanceToBoundary(surface, centre, { cos, sin });
    return { at, x: centre.Mx + radius * cos, y: centre.My + radius * sin };
  };
  return traceLoop(curve, evenSamples(curve, 0, 360, count > 40 ? 16 : 4), count);
}
