// What must hold for any section and load. CI runs these on a few hundred seeds, `npm run test:long` on many more.
import { Problem } from "../../src/core/problem";
import { resistanceAt } from "../../src/core/resistance/capacity";
import { contourCurve, domainCurve } from "../../src/core/resistance/curves";
import { axialLimits, forcesAlong, isZero, scaled } from "../../src/core/resistance/surface";
import { ultimateSurface } from "../../src/core/resistance/ultimate";
import { directionOf, directionOfMoment, momentAlong } from "../../src/core/section/direction";
import { fibreSection } from "./fibres";
import { expectNear } from "./formulas";
import { seeds } from "./random";
import { randomLoad, randomSection } from "./random-sections";

/** The solvers aim at 1e-10; a flat face seen edge-on loses some of that. */
export const SOLVED = 1e-7;

export const FIBRE_SECTIONS = 150;

/** What 4,000 strips resolve, on a circle's steep edge. */
export const FIBRE_TOLERANCE = 2e-5;

/**
 * With a law other than the parabola, hardening, or steel still elastic at εc2, the boundary can fold along a ray, which then meets
 * it more than once. Such a point is on the boundary if a load this near it, as a share of the section's range, is.
 */
const FOLD_WIDTH = 1e-3;

function canFold({ section, states }) {
  if (!states) return false;
  const { concrete, steel } = section;
  return concrete.law !== "parabola" || steel.hardeningModulus > 0 || steel.epsYd > concrete.epsC2;
}

function expectOnBoundary(surface, point) {
  const utilisation = surface.utilisation(point);
  if (Math.abs(utilisation - 1) <= SOLVED || !canFold(surface)) return expectNear(utilisation, 1, SOLVED);
  const step = FOLD_WIDTH * surface.states.span * surface.lever;
  const around = seeds(8).map((i) => {
    const { cos, sin } = directionOf(45 * i);
    return surface.utilisation({ N: point.N, Mx: point.Mx + step * cos, My: point.My + step * sin });
  });
  if (Math.max(...around) < 1) throw new Error(`A boundary point lies inside, at a utilisation of ${utilisation}`);
}

/** How far the engine is from a failure state of the fibre solver: in utilisation, and in MRd over the moment's scale. */
export function fibreComparison(random) {
  const section = randomSection(random);
  const surface = ultimateSurface(section);
  const fibres = fibreSection(section, random.chance(0.3) ? 0 : random.between(0, 2 * Math.PI));
  const point = fibres.forces(
    ...fibres.failure(fibres.h * random.pick([random.between(0.03, 1), random.between(1, 1.6)])),
  );
  const direction = directionOfMoment(point.Mx, point.My);
  const senses = [direction, { cos: -direction.cos, sin: -direction.sin }];
  const misses = senses.map(
    (sense) => momentAlong(resistanceAt(surface, point.N, sense), sense) - momentAlong(point, sense),
  );
  return {
    utilisation: Math.abs(surface.utilisation(point) - 1),
    resistance: Math.min(...misses.map(Math.abs)) / (surface.states.span * surface.lever),
  };
}

function randomAngle(random) {
  return random.chance(0.4) ? 90 * random.whole(0, 3) : random.between(0, 360);
}

/** Anywhere between the axial limits, and often very near one. */
function randomAxialForce(random, surface) {
  const { min, max } = axialLimits(surface);
  const margin = 10 ** random.between(-7, -1);
  return min + (max - min) * random.pick([random.between(0, 1), random.between(0, 1), margin, 1 - margin]);
}

/** The boundary point on a load's ray is that load over its utilisation, and the utilisation scales with the load. */
export function checkRay(random, section, surface) {
  const load = randomLoad(random, section);
  if (isZero(load)) return;
  const utilisation = surface.utilisation(load);
  const factor = 10 ** random.between(-3, 3);
  expectNear(surface.utilisation(scaled(load, factor)), factor * utilisation, SOLVED);
  const reached = scaled(surface.boundaryOn(load), utilisation);
  const size = Math.abs(load.N) * surface.lever + Math.hypot(load.Mx, load.My);
  expectNear(reached.N * surface.lever, load.N * surface.lever, 0, SOLVED * size);
  expectNear(reached.Mx, load.Mx, 0, SOLVED * size);
  expectNear(reached.My, load.My, 0, SOLVED * size);
}

/** MRd has utilisation 1 and a little more fails; where there is none, no moment in that direction passes. */
export function checkResistance(random, surface) {
  const N = randomAxialForce(random, surface);
  const direction = directionOf(randomAngle(random));
  const { min, max } = axialLimits(surface);
  const step = 1e-3 * (max - min) * surface.lever;
  let point;
  try {
    point = resistanceAt(surface, N, direction);
  } catch (error) {
    if (!(error instanceof Problem && error.code === "noMomentAlong")) throw error;
    const carried = [-100, -30, -10, -3, 0, 3, 10, 30, 100].find(
      (k) => surface.utilisation(forcesAlong(N, k * step, direction)) < 1,
    );
    if (carried !== undefined) throw new Error(`No MRd at N = ${N}, yet M = ${carried * step} passes`);
    return;
  }
  const M = point.Mx * direction.cos + point.My * direction.sin;
  expectOnBoundary(surface, forcesAlong(N, M, direction));
  if (surface.utilisation(forcesAlong(N, M + step, direction)) <= 1)
    throw new Error(`More than MRd passes at N = ${N}`);
}

function expectClosed(rows, count) {
  if (rows.length !== count) throw new Error(`${rows.length} rows, not ${count}`);
  if (String(rows[0]) !== String(rows.at(-1))) throw new Error("The curve is not closed");
}

/** Every row of a domain and of a contour has utilisation 1. */
export function checkCurves(random, surface) {
  const count = random.pick([5, 21, 101]);
  const direction = directionOf(randomAngle(random));
  const domain = domainCurve(surface, direction, count);
  expectClosed(domain, count);
  for (const [N, M] of domain) expectOnBoundary(surface, forcesAlong(N, M, direction));
  const N = randomAxialForce(random, surface);
  const contour = contourCurve(surface, N, count);
  expectClosed(contour, count);
  for (const [Mx, My] of contour) expectOnBoundary(surface, { N, Mx, My });
}
