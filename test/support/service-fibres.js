// The independent witness of the n method.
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
