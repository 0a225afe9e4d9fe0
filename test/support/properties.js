import fc from "fast-check";

/** Spread evenly, where `fc.double` would crowd round zero. */
export function between(least, most) {
  return fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => least + ((most - least) * i) / 1e6);
}

/** The settings of a seeded property. `RUNS_FACTOR=100` makes a long run of it. */
export function seededRuns(seed, count) {
  return { seed, numRuns: count * Number(process.env.RUNS_FACTOR ?? 1) };
}
