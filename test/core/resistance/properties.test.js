import { AllowableSurface } from "../../../src/core/resistance/allowable";
import { greatestMoment } from "../../../src/core/resistance/capacity";
import { isZero } from "../../../src/core/resistance/surface";
import { ultimateSurface } from "../../../src/core/resistance/ultimate";
import { directionOf } from "../../../src/core/section/direction";
import { expectNear } from "../../support/formulas";
import { transformed } from "../../support/geometry";
import { seeded, seeds } from "../../support/random";
import { randomLoad, randomSection } from "../../support/random-sections";
import { checkCurves, checkRay, checkResistance, SOLVED } from "../../support/section-properties";

const SURFACES = [
  ["ultimate", ultimateSurface, 300],
  ["allowable", (section) => new AllowableSurface(section, {}), 60],
];

describe.each(SURFACES)("the %s surface", (_name, surfaceOf, count) => {
  const onSections = (total, check) => () => {
    for (const seed of seeds(total)) {
      const random = seeded(seed);
      const section = randomSection(random);
      try {
        check(random, section, surfaceOf(section));
      } catch (error) {
        throw new Error(`Seed ${seed}: ${error.message ?? error.code}`, { cause: error });
      }
    }
  };

  test("gives a utilisation that scales with the load", onSections(count, checkRay));

  test(
    "gives an MRd of utilisation 1",
    onSections(count, (random, _section, surface) => checkResistance(random, surface)),
  );

  test(
    "gives curves of utilisation 1",
    onSections(count / 10, (random, _section, surface) => checkCurves(random, surface)),
  );

  test(
    "is the same for a section that is turned, mirrored and moved",
    onSections(count, (random, section, surface) => {
      const { cos, sin } = directionOf(random.between(0, 360));
      const mirror = random.pick([1, -1]);
      const [dx, dy] = [random.between(-1e4, 1e4), random.between(-1e4, 1e4)];
      const turned = ({ x, y }) => ({ x: mirror * (x * cos - y * sin), y: x * sin + y * cos });
      const other = surfaceOf(transformed(section, (point) => ({ x: turned(point).x + dx, y: turned(point).y + dy })));
      // A moment goes with the side that it compresses: My along x, Mx along y.
      const load = randomLoad(random, section);
      const side = turned({ x: load.My, y: load.Mx });
      if (!isZero(load))
        expectNear(other.utilisation({ N: load.N, Mx: side.y, My: side.x }), surface.utilisation(load), SOLVED);
      const N = 0.2 * section.shape.area * 3;
      const up = turned({ x: 0, y: 1 });
      expectNear(
        greatestMoment(other, N, { cos: up.y, sin: up.x }),
        greatestMoment(surface, N, directionOf(0)),
        SOLVED,
      );
    }),
  );
});

test.each([123, 333])("a ray through a fold of the surface converges (seed %i)", (seed) => {
  const random = seeded(seed);
  checkCurves(random, ultimateSurface(randomSection(random)));
});
