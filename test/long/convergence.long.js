import { ultimateSurface } from "../../src/core/resistance/ultimate";
import { seeded, seeds } from "../support/random";
import { randomSection } from "../support/random-sections";
import { checkCurves, checkRay, checkResistance } from "../support/section-properties";

const SECTIONS = 50_000;
const LOADS_EACH = 4;
const BATCH = 5_000;

test.each(seeds(SECTIONS / BATCH))(
  `${BATCH * LOADS_EACH} pairs of a section and a load converge (batch %i)`,
  (batch) => {
    const failures = seeds(BATCH).flatMap((offset) => {
      const seed = batch * BATCH + offset;
      const random = seeded(seed);
      const section = randomSection(random);
      const surface = ultimateSurface(section);
      try {
        for (let load = 0; load < LOADS_EACH; load++) {
          checkRay(random, section, surface);
          checkResistance(random, surface);
        }
        if (seed % 100 === 0) checkCurves(random, surface);
        return [];
      } catch (error) {
        return [`seed ${seed}: ${error.message}`];
      }
    });
    expect(failures).toEqual([]);
  },
);
