import { cells, expectNear } from "../support/formulas";
import { EXAMPLES } from "./all";

test.each(EXAMPLES)("$source: $what", ({ call, cell: [row, column] = [0, 0], published, right, reason, tolerance }) => {
  const ours = cells(...call)[row][column];
  const expected = right ?? published;
  if (typeof expected === "number") expectNear(ours, expected, 0, tolerance);
  else expect(ours).toBe(expected);
  if (right !== undefined) expect(reason).toBeTruthy();
});
