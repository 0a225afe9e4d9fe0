import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { stripMoment } from "./bench/baseline";
import { microseconds } from "./bench/timing";
import { DIST } from "./paths";
import { succeeds } from "./shell";
import { builtScript, loadFunctions } from "./test/built-functions";

const ROWS = 10_000;
const COLUMN = [["400x700 | bottom 3Ø20; top 3Ø20; sides 1Ø20 | C25/30 | B450C"]];
const CIRCLE = [["circle 400 | circle 6Ø14 | C25/30 | B450C"]];

/** A range of values that never repeat, so that no cache could help. */
function varied(rows: number, from: number, to: number): number[][] {
  const cells: number[][] = [];
  for (let i = 0; i < rows; i++) cells.push([from + (to - from) * Math.random()]);
  return cells;
}

const beam = (rows: number): unknown[] => [[[300]], [[600]], varied(rows, 600, 1400), [[600]], [[25]], [[450]]];
const biaxial = (rows: number): unknown[] => [
  COLUMN,
  varied(rows, -300, 4000),
  varied(rows, -400, 400),
  varied(rows, -200, 200),
];

/** What is timed, its function, how many results a call gives, and its arguments. */
const TASKS: readonly [string, string, number, () => unknown[]][] = [
  ["a cell at a time", "RC.MRD", 1, () => [...beam(1), varied(1, -200, 2800)]],
  ["a row of a table", "RC.MRD", ROWS, () => [...beam(ROWS), varied(ROWS, -200, 2800)]],
  ["101 points", "RC.DOMAIN", 1, () => beam(1)],
  ["a circle, a row", "RC.SEC.MRD", ROWS, () => [CIRCLE, varied(ROWS, 0, 1500)]],
  ["biaxial, a row", "RC.SEC.CHECK", ROWS, () => biaxial(ROWS)],
  ["73 points", "RC.SEC.MXMY", 1, () => [COLUMN, varied(1, 0, 2000), [["points=73"]]]],
  ["50 points", "RC.SEC.MCURV", 1, () => [COLUMN, varied(1, 0, 2000), null, [["points=50"]]]],
];

/** Builds the production bundle and prints its speed and size. It measures; it does not pass or fail. */
export function main(): void {
  // The build is a process of its own, so that its memory is not counted.
  if (!succeeds("npm run --silent build -- --only functions")) throw new Error("The build failed.");
  const script = builtScript(DIST);
  const functions = loadFunctions(script, false);
  const call = (name: string, values: unknown[]): unknown => functions.get(name)?.(...values);
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.versions.node}`);
  const table = TASKS.map(([what, name, results, argumentsOf]) => {
    const baseline = microseconds(() => stripMoment(2e6 * Math.random()));
    const own = microseconds(() => call(name, argumentsOf())) / results;
    return {
      work: `${name}, ${what}`,
      µs: +own.toPrecision(3),
      "baseline µs": Math.round(baseline),
      "results per baseline": +(baseline / own).toPrecision(3),
    };
  });
  console.table(table);
  for (const rows of [ROWS, 10 * ROWS]) {
    const loads = biaxial(rows);
    console.log(
      `${rows} biaxial rows in one call: ${Math.round(microseconds(() => call("RC.SEC.CHECK", loads)) / 1000)} ms`,
    );
  }
  console.log(`Peak memory of the whole process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
  console.log(`functions.js: ${(gzipSync(script).length / 1000).toFixed(1)} kB gzipped`);
}
