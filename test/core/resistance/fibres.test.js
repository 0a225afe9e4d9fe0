import { resistanceAt } from "../../../src/core/resistance/capacity";
import { ultimateSurface } from "../../../src/core/resistance/ultimate";
import { directionOf } from "../../../src/core/section/direction";
import { fibreForces } from "../../support/fibres";
import { expectNear } from "../../support/formulas";
import { seeded, seeds } from "../../support/random";
import { randomSection } from "../../support/random-sections";
import { FIBRE_SECTIONS, FIBRE_TOLERANCE, fibreComparison } from "../../support/section-properties";

test.each(seeds(FIBRE_SECTIONS))(
  "a failure state of the fibre solver has utilisation 1 and is MRd (seed %i)",
  (seed) => {
    const { utilisation, resistance } = fibreComparison(seeded(seed));
    expectNear(utilisation, 0, 0, FIBRE_TOLERANCE);
    expectNear(resistance, 0, 0, FIBRE_TOLERANCE);
  },
);

test.each(seeds(100))("a solved state is in equilibrium by fibres (seed %i)", (seed) => {
  const random = seeded(1000 + seed);
  const section = randomSection(random);
  const surface = ultimateSurface(section);
  const { span, lever, squashN } = surface.states;
  const N = random.between(0, 0.6) * squashN;
  const direction = directionOf(random.between(0, 360));
  const point = resistanceAt(surface, N, direction);
  const witness = fibreForces(section, point.plane);
  expectNear(witness.N, N, 0, FIBRE_TOLERANCE * span);
  expectNear(witness.Mx, point.Mx, 0, FIBRE_TOLERANCE * span * lever);
  expectNear(witness.My, point.My, 0, FIBRE_TOLERANCE * span * lever);
  expectNear(witness.My * direction.cos - witness.Mx * direction.sin, 0, 0, FIBRE_TOLERANCE * span * lever);
});
