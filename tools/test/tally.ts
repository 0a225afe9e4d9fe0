export interface Tally {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

/** The counts in the file that `jest --json` writes. */
interface JestReport {
  readonly numPassedTests: number;
  readonly numFailedTests: number;
  readonly numPendingTests: number;
  readonly numTodoTests: number;
  readonly numRuntimeErrorTestSuites: number;
}

/** A step that is not made of tests, such as the type check, counts as one. */
export function tallyOfCheck(succeeded: boolean): Tally {
  return { passed: Number(succeeded), failed: Number(!succeeded), skipped: 0 };
}

/** A file that does not load is a failure, and so is a run that crashed or found no test. */
export function tallyOfJest(succeeded: boolean, report: JestReport | undefined): Tally {
  if (!report) return tallyOfCheck(false);
  return {
    passed: report.numPassedTests,
    failed: Math.max(report.numFailedTests + report.numRuntimeErrorTestSuites, Number(!succeeded)),
    skipped: report.numPendingTests + report.numTodoTests,
  };
}

export function summary(tallies: readonly Tally[]): string {
  const total = (count: keyof Tally): number => tallies.reduce((sum, tally) => sum + tally[count], 0);
  const skipped = total("skipped") > 0 ? `, ${total("skipped")} skipped` : "";
  return `${total("passed")} passed, ${total("failed")} failed${skipped}`;
}
