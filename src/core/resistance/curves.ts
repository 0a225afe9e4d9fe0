import { evenKnots, type Row, traceLoop, traceTurn } from "../numeric/trace";
import { type Direction, directionOf, momentAlong } from "../section/direction";
import { distanceToBoundary, pointInsideAt } from "./capacity";
import { axialLimits, type BoundaryPoint, forcesAlong, type Surface } from "./surface";

const FIRST_RAYS = 24;

/** A corner is located to this fraction of a turn, unless the surface asks for less. */
const CORNER_WIDTH = 1e-8;

interface Hit {
  readonly at: number;
  readonly row: Row;
  /** Undefined on a ray that a section without steel cannot follow at all, and that ends at the origin. */
  readonly point?: BoundaryPoint;
}

/** The boundary by the fraction of a turn from pure tension, with N and M scaled to like sizes. */
function raysInPlane(surface: Surface, direction: Direction): (at: number, near?: BoundaryPoint) => Hit {
  const { min, max } = axialLimits(surface);
  const probe = forcesAlong(max / 3, (max * surface.lever) / 3, direction);
  const moment = momentAlong(probe, direction) / surface.utilisation(probe);
  return (at, near) => {
    const { cos, sin } = directionOf(360 * at);
    const ray = forcesAlong(cos * (cos > 0 ? min || -max : -max), sin * moment, direction);
    if (min === 0 && surface.utilisation(ray) === Infinity) return { at, row: [0, 0] };
    const point = (near && surface.roughlyOn?.(ray, near)) ?? surface.boundaryOn(ray);
    return { at, row: [point.N, sin === 0 ? 0 : momentAlong(point, direction)], point };
  };
}

function domainByRays(surface: Surface, direction: Direction, count: number): number[][] {
  const hit = raysInPlane(surface, direction);
  const patchOf = ({ point }: Hit): number | undefined => point && surface.patchOf(point, direction);
  const corners = (from: Hit, fromPatch: number | undefined, to: Hit, toPatch: number | undefined): Hit[] => {
    if (fromPatch === toPatch) return [];
    if (to.at - from.at < (surface.cornerWidth ?? CORNER_WIDTH)) return [to];
    // Only this search starts warm. Rows start as a check does, so that both find the same crossing of a dent.
    const middle = hit((from.at + to.at) / 2, from.point);
    const patch = patchOf(middle);
    return [...corners(from, fromPatch, middle, patch), ...corners(middle, patch, to, toPatch)];
  };
  const rays = evenKnots(1, FIRST_RAYS).map((at) => hit(at));
  const patches = rays.map(patchOf);
  const knots = rays.flatMap((ray, i) =>
    i === 0 ? [ray] : [...corners(rays[i - 1], patches[i - 1], ray, patches[i]), ray],
  );
  return traceLoop(
    (at) => (rays.find((ray) => ray.at === at) ?? hit(at)).row,
    knots.map(({ at }) => at),
    count,
  );
}

/** Rows N, M of the whole boundary in the plane of a moment's direction, closed. */
export function domainCurve(surface: Surface, direction: Direction, count: number): number[][] {
  return surface.domain?.(direction, count) ?? domainByRays(surface, direction, count);
}

/** Rows Mx, My of the boundary at N, closed. */
export function contourCurve(surface: Surface, N: number, count: number): number[][] {
  const direct = surface.contour?.(N, count);
  if (direct) return direct;
  const centre = pointInsideAt(surface, N);
  const curve = (at: number): Row => {
    const { cos, sin } = directionOf(at);
    const radius = distanceToBoundary(surface, centre, { cos, sin });
    return [centre.Mx + radius * cos, centre.My + radius * sin];
  };
  return traceTurn(curve, 360, count);
}
