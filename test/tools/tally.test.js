import { summary, tallyOfCheck, tallyOfJest } from "../../tools/test/tally";

const CLEAN = {
  numPassedTests: 7,
  numFailedTests: 0,
  numPendingTests: 0,
  numTodoTests: 0,
  numRuntimeErrorTestSuites: 0,
};

test.each([
  ["a clean run", true, CLEAN, "7 passed, 0 failed"],
  [
    "failed tests and a file that did not load",
    false,
    { ...CLEAN, numFailedTests: 2, numRuntimeErrorTestSuites: 1 },
    "7 passed, 3 failed",
  ],
  ["a run that failed with no test to blame", false, CLEAN, "7 passed, 1 failed"],
  ["a run that left no report", true, undefined, "0 passed, 1 failed"],
  ["skipped tests", true, { ...CLEAN, numPendingTests: 2, numTodoTests: 1 }, "7 passed, 0 failed, 3 skipped"],
])("the closing line counts %s", (_, succeeded, report, line) => {
  expect(summary([tallyOfJest(succeeded, report)])).toBe(line);
});

test("the closing line counts each other step as one", () => {
  expect(summary([tallyOfCheck(true), tallyOfCheck(false), tallyOfJest(true, CLEAN)])).toBe("8 passed, 1 failed");
});
