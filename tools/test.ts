import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "./paths";
import { succeeds } from "./shell";
import { ensureBrowser } from "./test/browser";
import { summary, type Tally, tallyOfCheck, tallyOfJest } from "./test/tally";

function check(script: string): Tally {
  return tallyOfCheck(succeeds(`npm run --silent ${script}`));
}

function jest(script: string): Tally {
  const file = join(CACHE, "jest-report.json");
  mkdirSync(CACHE, { recursive: true });
  rmSync(file, { force: true });
  const succeeded = succeeds(`npm run --silent ${script} -- --json --outputFile=.cache/jest-report.json`);
  return tallyOfJest(succeeded, existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined);
}

function browserTests(): Tally {
  try {
    ensureBrowser();
  } catch (error) {
    console.error(`The browser tests did not run. ${(error as Error).message}`);
    return tallyOfCheck(false);
  }
  return jest("test:browser");
}

const STEPS: Record<string, () => Tally> = {
  Formatting: () => check("format:check"),
  Lint: () => check("lint"),
  Types: () => check("typecheck"),
  Build: () => check("build"),
  Tests: () => jest("test:unit"),
  "Browser tests": browserTests,
};

/** Runs every step, whatever became of the one before, so that one run shows all that is wrong. */
export function main(args: string[]): void {
  if (args.length > 0) throw new Error("`npm test` runs everything. For some tests: npm run test:unit -- <pattern>");
  const results = Object.entries(STEPS).map(([name, step]) => {
    console.log(`\n== ${name}`);
    const start = performance.now();
    return { name, tally: step(), seconds: Math.round((performance.now() - start) / 1000) };
  });
  console.log();
  for (const { name, tally, seconds } of results) {
    console.log(`${tally.failed > 0 ? "FAILED" : "ok    "} ${name} (${seconds} s)`);
  }
  console.log(summary(results.map(({ tally }) => tally)));
  if (results.some(({ tally }) => tally.failed > 0)) process.exitCode = 1;
}
