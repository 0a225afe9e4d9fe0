import fc from "fast-check";
import { makeShape, rectangleRing } from "../../../src/core/section/shape";
import { elasticState } from "../../../src/core/service/elastic-state";
import { loads, sections } from "../../support/arbitrary-sections";
import { expectNear } from "../../support/formulas";
import { transformed, turned } from "../../support/geometry";
import { between, seededRuns } from "../../support/properties";
import { fibreForces } from "../../support/service-fibres";

const RUNS = seededRuns(1992, 200);
const RECTANGLE = makeShape(rectangleRing(300, 600));

function holds(...property) {
  fc.assert(fc.property(...property), RUNS);
}

function expectBalanced(section, forces, nt) {
  const state = elasticState(section, forces, 15, nt);
  if (!state) return expect(section.bars).toHaveLength(0);
  const found = fibreForces(section, state.plane, 15, nt);
  const size = ({ N, Mx, My }) => Math.abs(N) + Math.hypot(Mx, My) / 300;
  const unbalanced = { N: found.N - forces.N, Mx: found.Mx - forces.Mx, My: found.My - forces.My };
  // The strips err in proportion to the forces within the section, which a short lever arm makes large.
  const inner = size(fibreForces({ ...section, bars: [] }, state.plane, 15));
  expectNear(size(unbalanced), 0, 0, 3e-4 * Math.max(size(forces), inner));
}

function expectSameStresses(actual, expected, factor = 1) {
  const tolerance = 1e-7 * factor * (expected.greatest - expected.least + Math.abs(expected.least));
  expectNear(actual.sigmaC, factor * expected.sigmaC, 0, tolerance);
  expectNear(actual.sigmaS, factor * expected.sigmaS, 0, 15 * tolerance);
}

/** One or two of the section's bars, under a pull that misses their line by anything from 10 mm to rounding. */
const nearTies = fc
  .tuple(sections(1), fc.constantFrom(1, 2), between(-0.5, 1.5), between(-14, 1), between(0, 7))
  .map(([whole, count, along, power, radians]) => {
    const section = { ...whole, bars: whole.bars.slice(0, count) };
    const [first, last] = [section.bars[0], section.bars.at(-1)];
    const miss = turned(radians)({ x: 10 ** power, y: 0 });
    const lever = (axis) =>
      first[axis] + along * (last[axis] - first[axis]) + miss[axis] - section.shape.centroid[axis];
    return [section, { N: -1e5, Mx: -1e5 * lever("y"), My: -1e5 * lever("x") }];
  });

test("the solver converges wherever there is steel, and never fails without it", () => {
  const cases = fc.oneof({ arbitrary: fc.tuple(sections(0), loads), weight: 3 }, { arbitrary: nearTies, weight: 1 });
  holds(cases, fc.constantFrom(0, 0, 0, 0.6), ([section, forces], nt) => {
    const state = elasticState(section, forces, 15, nt);
    return state ? Number.isFinite(state.sigmaC) : section.bars.length === 0;
  });
});

describe("against plain fibres", () => {
  test("a chosen stress plane comes back from its forces", () => {
    const planes = fc.record({ s0: between(1, 8), sx: between(-0.05, 0.05), sy: between(-0.05, 0.05) });
    holds(sections(3), planes, fc.constantFrom(0, 0.6, 1), (section, plane, nt) => {
      const found = elasticState(section, fibreForces(section, plane, 15, nt), 15, nt);
      const range = found.greatest - found.least + found.greatest;
      expectNear(found.plane.s0, plane.s0, 0, 3e-4 * range);
      expectNear(300 * found.plane.sx, 300 * plane.sx, 0, 3e-4 * range);
      expectNear(300 * found.plane.sy, 300 * plane.sy, 0, 3e-4 * range);
    });
  });

  test("every state balances its load", () => {
    holds(
      sections(0),
      loads,
      fc.constantFrom(0, 0, 0, 0.1, 0.6),
      (section, forces, nt) => void expectBalanced(section, forces, nt),
    );
  });

  test("a pull all but through a line of bars, or through one bar, balances too", () => {
    holds(nearTies, ([section, forces]) => void expectBalanced(section, forces, 0));
  });
});

describe("the stresses do not change", () => {
  test("when section and load are turned, mirrored and moved", () => {
    holds(
      sections(1),
      loads,
      between(0, 7),
      fc.constantFrom(1, -1),
      between(-1e4, 1e4),
      (section, forces, radians, mirror, shift) => {
        const turn = ({ x, y }) => turned(radians)({ x: mirror * x, y });
        const moved = transformed(section, (point) => ({ x: turn(point).x + shift, y: turn(point).y - 2 * shift }));
        const { x: My, y: Mx } = turn({ x: forces.My, y: forces.Mx });
        expectSameStresses(elasticState(moved, { N: forces.N, Mx, My }, 15), elasticState(section, forces, 15));
      },
    );
  });

  test("when the section is enlarged with its load", () => {
    holds(sections(1), loads, between(0.2, 50), (section, { N, Mx, My }, k) => {
      const larger = transformed(section, ({ x, y }) => ({ x: k * x, y: k * y }), k);
      const state = elasticState(larger, { N: N * k ** 2, Mx: Mx * k ** 3, My: My * k ** 3 }, 15);
      expectSameStresses(state, elasticState(section, { N, Mx, My }, 15));
    });
  });

  test("but in proportion, for tiny and huge loads", () => {
    holds(sections(1), loads, fc.constantFrom(1e-200, 1e-9, 1e6), (section, { N, Mx, My }, k) => {
      const state = elasticState(section, { N: N * k, Mx: Mx * k, My: My * k }, 15);
      expectSameStresses(state, elasticState(section, { N, Mx, My }, 15), k);
    });
  });
});

describe("singular cases", () => {
  const oneLayer = { shape: RECTANGLE, bars: [{ x: 0, y: -260, area: 1000 }] };
  const plain = { shape: RECTANGLE, bars: [] };

  test("a pull through the only layer stretches the section evenly", () => {
    const { plane, sigmaS } = elasticState(oneLayer, { N: -2e5, Mx: 2e5 * 260, My: 0 }, 15);
    expect([plane.sx, plane.sy]).toEqual([0, 0]);
    expectNear(sigmaS, 200);
  });

  test("a central pull on one layer presses the cover behind it", () => {
    // Moments about the bars: C·(40 − x/3) = 10 kN·260, with C = σc·300·x/2 and T = C + 10 kN.
    const { sigmaC, sigmaS, greatest, plane } = elasticState(oneLayer, { N: -1e4, Mx: 0, My: 0 }, 15);
    const x = greatest / -plane.sy;
    expectNear(sigmaC * 150 * x * (40 - x / 3), 1e4 * 260);
    expectNear(sigmaS * 1000, sigmaC * 150 * x + 1e4);
  });

  test("plain concrete takes N on a triangle three times as deep as its distance from the edge", () => {
    expectNear(elasticState(plain, { N: 1e5, Mx: 1e5 * 280, My: 0 }, 15).sigmaC, 2e5 / (3 * 20 * 300));
  });

  test("plain concrete takes N near a corner on a pyramid", () => {
    expectNear(elasticState(plain, { N: 1e5, Mx: 1e5 * 280, My: 1e5 * 140 }, 15).sigmaC, 6e5 / (80 * 40));
  });

  test.each([
    [-1, 0],
    [0, 1e6],
    [1e5, 1e5 * 300],
  ])("plain concrete has no state under N = %d, M = %d", (N, Mx) => {
    expect(elasticState(plain, { N, Mx, My: 0 }, 15)).toBeUndefined();
  });

  test("plain concrete takes N in the notch of an L, within its convex hull", () => {
    const vertices = [0, 600, 600, 100, 100, 0].map((x, i) => ({ x, y: [0, 0, 100, 100, 600, 600][i] }));
    const section = { shape: makeShape({ kind: "polygon", vertices }), bars: [] };
    const at = (xy) => ({
      N: 1e5,
      Mx: 1e5 * (xy - section.shape.centroid.y),
      My: 1e5 * (xy - section.shape.centroid.x),
    });
    expect(elasticState(section, at(330), 15)).toBeDefined();
    expect(elasticState(section, at(351), 15)).toBeUndefined();
  });

  test("no load, no stress", () => {
    expect(elasticState(plain, { N: 0, Mx: 0, My: 0 }, 15).sigmaC).toBe(0);
  });
});
