// The independent witness: a section cut into thin strips, with its own laws and strain limits. It takes only the
// strengths and the geometry from the product.
const STRIPS = 4000;

function strainsOf(fck) {
  if (fck <= 50) return { c2: 0.002, c3: 0.00175, cu: 0.0035, n: 2, lambda: 0.8, eta: 1 };
  const cu = 0.0026 + 0.035 * ((90 - fck) / 100) ** 4;
  return {
    c2: Math.min(0.002 + 0.000085 * (fck - 50) ** 0.53, cu),
    c3: 0.00175 + (0.00055 * (fck - 50)) / 40,
    cu,
    n: 1.4 + 23.4 * ((90 - fck) / 100) ** 4,
    lambda: 0.8 - (fck - 50) / 400,
    eta: 1 - (fck - 50) / 200,
  };
}

function steelStress({ fyd, Es, hardeningModulus, grade }, strain) {
  const beyond = Math.abs(strain) - fyd / Es;
  if (beyond <= 0) return Es * strain;
  const gain = hardeningModulus ? ((grade.k - 1) * fyd * beyond) / (grade.epsUk - fyd / Es) : 0;
  return Math.sign(strain) * (fyd + gain);
}

/** The section with its compressed side towards `angle`, in radians from the top, clockwise. */
export function fibreSection({ shape, bars, concrete, steel }, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const local = ({ x, y }) => {
    const [dx, dy] = [x - shape.centroid.x, y - shape.centroid.y];
    return { v: dx * sin + dy * cos, w: dx * cos - dy * sin };
  };
  const rings = [shape.outline, ...shape.holes].map((ring) =>
    ring.kind === "circle" ? { ...local(ring.centre), radius: ring.radius } : { corners: ring.vertices.map(local) },
  );
  const levelsOf = (ring) => ring.corners?.map(({ v }) => v) ?? [ring.v - ring.radius, ring.v + ring.radius];
  const [bottom, top] = [Math.min(...levelsOf(rings[0])), Math.max(...levelsOf(rings[0]))];
  const steelAt = bars.map((bar) => ({ ...local(bar), area: bar.area }));
  const limits = strainsOf(concrete.grade.fck);

  const crossings = (ring, v) => {
    if (!ring.corners) {
      const half = Math.sqrt(ring.radius ** 2 - (v - ring.v) ** 2);
      return half > 0 ? [ring.w - half, ring.w + half] : [];
    }
    return ring.corners.flatMap((a, i) => {
      const b = ring.corners[(i + 1) % ring.corners.length];
      return a.v < v !== b.v < v ? [a.w + ((b.w - a.w) * (v - a.v)) / (b.v - a.v)] : [];
    });
  };

  const blockEdge = (epsTop, epsBottom) => {
    const h = top - bottom;
    if (epsBottom > 0) return top - h * (1 - (1 - limits.lambda) * (1 - epsBottom / limits.c2) ** 2);
    return epsTop > 0 ? top - (limits.lambda * h * epsTop) / (epsTop - epsBottom) : top;
  };

  const concreteStress = (strain) => {
    if (concrete.law === "block") return concrete.sigmaPeak * limits.eta;
    if (concrete.law === "bilinear") return concrete.sigmaPeak * Math.min(strain / limits.c3, 1);
    return concrete.sigmaPeak * (1 - (1 - Math.min(strain / limits.c2, 1)) ** limits.n);
  };

  /** N, Mx, My under the strains given at the two extreme fibres. */
  function forces(epsTop, epsBottom, stressOf = concreteStress) {
    const strainAt = (v) => epsBottom + ((epsTop - epsBottom) * (v - bottom)) / (top - bottom);
    const sums = { N: 0, M: 0, T: 0 };
    const add = (force, v, w) =>
      Object.assign(sums, { N: sums.N + force, M: sums.M + force * v, T: sums.T + force * w });
    const neutral =
      epsBottom >= 0 ? bottom : Math.min(top, top - ((top - bottom) * epsTop) / (epsTop - epsBottom || 1e-30));
    const start = concrete.law === "block" ? blockEdge(epsTop, epsBottom) : neutral;
    const cuts = [start, ...rings.flatMap(levelsOf).filter((v) => v > start)].sort((a, b) => a - b);
    for (let i = 1; i < cuts.length; i++) {
      const count = Math.ceil((STRIPS * (cuts[i] - cuts[i - 1])) / (top - start));
      const thickness = (cuts[i] - cuts[i - 1]) / count;
      for (let k = 0; k < count; k++) {
        const v = cuts[i - 1] + (k + 0.5) * thickness;
        const ends = rings.flatMap((ring) => crossings(ring, v)).sort((a, b) => a - b);
        for (let e = 0; e < ends.length; e += 2) {
          const w = (ends[e] + ends[e + 1]) / 2;
          add(stressOf(strainAt(v)) * (ends[e + 1] - ends[e]) * thickness, v, w);
        }
      }
    }
    for (const { v, w, area } of steelAt) add(area * steelStress(steel, strainAt(v)), v, w);
    return { N: sums.N, Mx: sums.M * cos - sums.T * sin, My: sums.M * sin + sums.T * cos };
  }

  /** The strains of the extreme fibres at failure, with the neutral axis x below the top: the first limit reached. */
  function failure(x) {
    const h = top - bottom;
    const d = top - Math.min(...steelAt.map(({ v }) => v));
    const curvatures = [
      x > 0 ? limits.cu / x : Infinity,
      x < d ? steel.epsUd / (d - x) : Infinity,
      x > h ? limits.c2 / (x - (1 - limits.c2 / limits.cu) * h) : Infinity,
    ];
    const curvature = Math.min(...curvatures);
    return [curvature * x, curvature * (x - h)];
  }

  return { top, bottom, h: top - bottom, forces, failure };
}

/** The forces under a plane of the product's, e0 + kx·y + ky·x. */
export function fibreForces(section, { e0, kx, ky }) {
  const { top, bottom, forces } = fibreSection(section, Math.atan2(ky, kx));
  const curvature = Math.hypot(kx, ky);
  return forces(e0 + curvature * top, e0 + curvature * bottom);
}
