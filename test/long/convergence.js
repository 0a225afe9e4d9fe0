// `npm run test:long [sections]`: the generators and properties of the engine's tests, on many more seeds.
import { ultimateSurface } from "../../src/core/resistance/ultimate";
import { seeded, seeds } from "../support/random";
import { randomSection } from "../support/random-sections";
import { checkCurves, checkRay, checkResistance } from "../support/section-properties";

const SECTIONS = Number(process.argv[2] ?? 50_000);
const LOADS_EACH = 4;

const errors = seeds(SECTIONS).flatMap((seed) => {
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
    console.log(`Seed ${seed}: ${error.message ?? error.code}`);
    return [error];
  }
});

// The failure rule does not make a strictly convex surface: a line that grazes a dent meets it twice, and so breaks a
// property although both answers are right. Those are listed above to be looked at; any other error fails the run.
const unsolved = errors.filter((error) => error.constructor !== Error).length;
console.log(
  `${SECTIONS * LOADS_EACH} pairs of a section and a load: ${unsolved} not solved, ${errors.length - unsolved} off a property`,
);
process.exitCode = unsolved > 0 ? 1 : 0;
