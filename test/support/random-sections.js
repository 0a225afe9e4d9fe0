import { CODE_NAMES } from "../../src/core/codes/code";
import { designConcrete } from "../../src/core/materials/concrete";
import { designSteel } from "../../src/core/materials/steel";
import { steelOfStrength } from "../../src/core/materials/steel-grades";
import { makeShape } from "../../src/core/section/shape";
import { circle, polygon } from "./geometry";

// prettier-ignore
const box = (x0, y0, x1, y1) => [[x0, y0], [x1, y0], [x1, y1], [x0, y1]];

function row(count, x0, x1, y) {
  return Array.from({ length: count }, (_, i) => [count === 1 ? (x0 + x1) / 2 : x0 + ((x1 - x0) * i) / (count - 1), y]);
}

function around(count, radius) {
  const angles = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
  return angles.map((angle) => [radius * Math.sin(angle), -radius * Math.cos(angle)]);
}

/** Each gives an outline, its holes, and groups of bar positions. */
const FAMILIES = {
  rectangle(random) {
    const [b, h] = [random.between(200, 1200), random.between(200, 1200)];
    const groups = [row(random.whole(1, 5), 40, b - 40, 40), row(random.whole(0, 5), 40, b - 40, h - 40)];
    return { outline: polygon(...box(0, 0, b, h)), groups: [...groups, row(random.pick([0, 2]), 40, b - 40, h / 2)] };
  },
  wall(random) {
    const [b, h] = [random.between(1500, 5000), random.between(200, 300)];
    return {
      outline: polygon(...box(0, 0, b, h)),
      groups: [[...row(8, 40, b - 40, 40), ...row(8, 40, b - 40, h - 40)]],
    };
  },
  flanged(random) {
    const [b, h, t] = [random.between(200, 400), random.between(400, 1200), random.between(100, 200)];
    const right = b + random.between(100, 900);
    const left = random.pick([-1, b - right]);
    // prettier-ignore
    const outline = polygon([0, 0], [b, 0], [b, h - t], [right, h - t], [right, h], [left, h], [left, h - t], [0, h - t]);
    return {
      outline,
      groups: [row(random.whole(2, 4), 40, b - 40, 40), row(random.whole(0, 6), left + 40, right - 40, h - 40)],
    };
  },
  hollow(random) {
    const [b, h, t] = [random.between(600, 2000), random.between(600, 2000), random.between(120, 250)];
    const groups = [row(random.whole(2, 6), 50, b - 50, 50), row(random.whole(2, 6), 50, b - 50, h - 50)];
    return { outline: polygon(...box(0, 0, b, h)), holes: [polygon(...box(t, t, b - t, h - 120))], groups };
  },
  round(random) {
    const radius = random.between(200, 800);
    const holes = random.chance(0.4) ? [circle(0, 0, radius - random.between(100, 150))] : [];
    return { outline: circle(0, 0, radius), holes, groups: [around(random.whole(3, 16), radius - 50)] };
  },
  irregular(random) {
    const corners = around(random.whole(3, 9), 1).map(([x, y]) => [x, y].map((c) => c * random.between(300, 600)));
    const bars = corners.filter((_, i) => i === 0 || random.chance(0.7)).map(([x, y]) => [[0.7 * x, 0.7 * y]]);
    return { outline: polygon(...corners), groups: bars };
  },
};

export function randomMaterials(random, laws = ["parabola", "parabola", "bilinear", "block"]) {
  const fck = random.pick([16, 20, 25, 30, 35, 45, 50, 55, 70, 90]);
  const settings = {
    code: random.pick(CODE_NAMES),
    law: random.pick(laws),
    hardening: random.chance(0.25),
    epsUd: random.pick([undefined, undefined, 0.01, 0.0225]),
    gammaS: random.pick([undefined, undefined, 1]),
  };
  const steel = designSteel(steelOfStrength(random.pick([320, 430, 450, 500])), settings);
  return { concrete: designConcrete({ fck, Rck: fck / 0.83 }, settings), steel };
}

/** A section of any family, symmetric or not, from lightly to heavily reinforced. */
export function randomSection(random, laws) {
  const { outline, holes = [], groups } = FAMILIES[random.pick(Object.keys(FAMILIES))](random);
  const bars = groups.flatMap((group) => {
    const area = random.pick([79, 154, 201, 314, 531, 804]);
    return group.map(([x, y]) => ({ x, y, area }));
  });
  return { shape: makeShape(outline, holes), bars, ...randomMaterials(random, laws) };
}

/** A load of any size and direction; often nearly or exactly axial, or about one axis, where solvers struggle. */
export function randomLoad(random, { shape, concrete }) {
  const force = shape.area * concrete.sigmaPeak;
  const moment = force * Math.sqrt(shape.area) * random.pick([0.2, 0.2, 0.05, 0.003, 1e-5, 0]);
  const N = force * random.pick([random.between(-0.3, 1.3), random.between(-0.3, 1.3), random.between(-0.02, 0.02)]);
  const about = () => (random.chance(0.2) ? 0 : moment * random.between(-1, 1));
  return { N: moment > 0 && random.chance(0.1) ? 0 : N, Mx: about(), My: about() };
}
