const WARM_UPS = 2;
const SAMPLES = 7;
const SAMPLE_MS = 100;

function sample(run: () => unknown): number {
  const start = performance.now();
  let runs = 0;
  // Reading the clock costs as much as the quickest calls, so it is read ever less often.
  for (let batch = 1; performance.now() - start < SAMPLE_MS; batch = Math.ceil(runs / 8)) {
    for (let i = 0; i < batch; i++) run();
    runs += batch;
  }
  return (1000 * (performance.now() - start)) / runs;
}

/** The median time of one run, in µs. */
export function microseconds(run: () => unknown): number {
  const times = Array.from({ length: WARM_UPS + SAMPLES }, () => sample(run)).slice(WARM_UPS);
  return times.sort((a, b) => a - b)[(SAMPLES - 1) / 2];
}
