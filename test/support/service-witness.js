import fc from "fast-check";
import { makeShape, rectangleRing } from "../../src/core/section/shape";

const STRIPS = 150;

/** Where the line at height v, along the unit vector u, crosses the faces: pairs of positions along the line. */
function crossings({ outline, holes, centroid }, u, v) {
  const place = ({ x, y }) => [
    (x - centroid.x) * u.y - (y - centroid.y) * u.x,
    (x - centroid.x) * u.x + (y - centroid.y) * u.y,
  ];
  const found = [outline, ...holes].flatMap((ring) => {
    if (ring.kind === "circle") {
      const [t, height] = place(ring.centre);
      const half = Math.sqrt(ring.radius ** 2 - (v - height) ** 2);
      return half > 0 ? [t - half, t + half] : [];
    }
    const points = ring.vertices.map(place);
    return points.flatMap(([t0, v0], i) => {
      const [t1, v1] = points[(i + 1) % points.length];
      return v0 > v === v1 > v ? [] : [t0 + ((t1 - t0) * (v - v0)) / (v1 - v0)];
    });
  });
  return found.sort((a, b) => a - b);
}

/** The forces of a stress plane, by plain strips parallel to its neutral axis. Good to about 1 part in 10,000. */
export function fibreForces({ shape, bars }, { s0, sx, sy }, n, nt = 0) {
  const slope = Math.hypot(sx, sy);
  const u = slope ? { x: sx / slope, y: sy / slope } : { x: 0, y: 1 };
  const forces = { N: 0, Mx: 0, My: 0 };
  const add = (force, x, y) => {
    forces.N += force;
    forces.Mx += force * y;
    forces.My += force * x;
  };
  const heightOf = ({ x, y }) => (x - shape.centroid.x) * u.x + (y - shape.centroid.y) * u.y;
  const corners = [shape.outline, ...shape.holes].flatMap((ring) =>
    ring.kind === "circle"
      ? [-1, 1].map((side) => heightOf(ring.centre) + side * ring.radius)
      : ring.vertices.map(heightOf),
  );
  const levels = [...corners, slope ? -s0 / slope : 0].sort((a, b) => a - b);
  for (let i = 1; i < levels.length; i++) {
    const edge = (k) => levels[i - 1] + ((levels[i] - levels[i - 1]) * (1 - Math.cos((Math.PI * k) / STRIPS))) / 2;
    for (let k = 0; k < STRIPS; k++) {
      const v = (edge(k) + edge(k + 1)) / 2;
      const stress = (s0 + slope * v) * (s0 + slope * v > 0 ? 1 : nt);
      const ends = stress ? crossings(shape, u, v) : [];
      for (let j = 1; j < ends.length; j += 2) {
        const t = (ends[j - 1] + ends[j]) / 2;
        add(stress * (ends[j] - ends[j - 1]) * (edge(k + 1) - edge(k)), v * u.x + t * u.y, v * u.y - t * u.x);
      }
    }
  }
  for (const bar of bars)
    add(n * bar.area * (s0 + slope * heightOf(bar)), bar.x - shape.centroid.x, bar.y - shape.centroid.y);
  return forces;
}

/** Spread evenly, where `fc.double` would crowd round zero. */
export function between(least, most) {
  return fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => least + ((most - least) * i) / 1e6);
}

function polygon(...points) {
  return { kind: "polygon", vertices: points.map(([x, y]) => ({ x, y })) };
}

function circle(x, y, radius) {
  return { kind: "circle", centre: { x, y }, radius };
}

/** Each holds the square of side 200 about the origin, where the bars go. */
// prettier-ignore
const SHAPES = [
  (a, b) => [rectangleRing(220 + a, 220 + b)],
  (a) => [circle(0, 0, 150 + a)],
  (a, b) => [circle(0, 200 + a, 450 + a + b / 9), circle(0, 200 + a, 90 + a)],
  (a, b) => [polygon([-110, -110], [200 + a, -110], [200 + a, 110], [110, 110], [110, 200 + b], [-110, 200 + b])],
  (a, b) => [polygon([-110, -110], [110, -110], [110, 120 + b], [150 + a, 120 + b], [150 + a, 250 + b], [-150 - a, 250 + b], [-150 - a, 120 + b], [-110, 120 + b])],
  (a, b) => [polygon([-120, -120], [400 + a, -120], [400 + a, 400 + b], [-120, 400 + b]), polygon([110, 110], [300 + a, 110], [300 + a, 300 + b], [110, 300 + b])],
  (a, b) => [polygon([-300 - a, -110], [300 + b, -110], [0, 400 + a])],
];

/** The same section with every point sent through `place`, which enlarges it by `scale`. */
export function transformed({ shape, bars, ...materials }, place, scale = 1) {
  const moved = (ring) =>
    ring.kind === "circle"
      ? { kind: "circle", centre: place(ring.centre), radius: ring.radius * scale }
      : { kind: "polygon", vertices: ring.vertices.map(place) };
  return {
    ...materials,
    shape: makeShape(moved(shape.outline), shape.holes.map(moved)),
    bars: bars.map((bar) => ({ ...place(bar), area: bar.area * scale ** 2, phi: bar.phi && bar.phi * scale })),
  };
}

export function turned(radians) {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return ({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos });
}

const bar = fc.record({
  x: between(-100, 100),
  y: between(-100, 100),
  area: between(1.1, 3.5).map((power) => 10 ** power),
});

/** Rectangles, circles, rings, L, T, boxes and triangles, turned any way, with bars at random. */
export function sections(leastBars) {
  const size = between(0, 900);
  const bars = fc.array(bar, { minLength: leastBars, maxLength: 6 });
  const turn = fc.oneof(fc.constant(0), between(0, 7));
  return fc.tuple(fc.constantFrom(...SHAPES), size, size, bars, turn).map(([rings, a, b, bars, radians]) => {
    const [outline, ...holes] = rings(a, b);
    return transformed({ shape: makeShape(outline, holes), bars }, turned(radians));
  });
}

export const loads = fc.record({ N: between(-1e6, 3e6), Mx: between(-2e8, 2e8), My: between(-2e8, 2e8) });
