import { evaluate, Refusal } from "../../src/functions/evaluate";

/** The cells that a formula spills. Fails the test on an error cell. */
export function cells(name, ...args) {
  const spilled = evaluate(name, ...args);
  const refused = spilled.flat().find((cell) => cell instanceof Refusal);
  if (refused) throw new Error(`${name} gave ${refused.code} ${refused.message}`);
  return spilled;
}

/** The one cell of a formula. Fails the test on an error cell. */
export function value(name, ...args) {
  const spilled = cells(name, ...args);
  if (spilled.flat().length !== 1) throw new Error(`${name} spilled ${spilled.length}×${spilled[0].length} cells`);
  return spilled[0][0];
}

/** The error of a formula that must fail, for a reason other than a fault in the add-in. */
export function refusal(name, ...args) {
  const [[cell]] = evaluate(name, ...args);
  if (!(cell instanceof Refusal)) throw new Error(`${name} gave ${cell}, not an error`);
  if (cell.reason === "internal" || cell.message.includes("{")) throw new Error(cell.message);
  return cell;
}

/** `actual` is within `relative` of `expected`, or within `absolute` of it. */
export function expectNear(actual, expected, relative = 1e-9, absolute = 0) {
  const allowed = Math.max(relative * Math.abs(expected), absolute);
  if (typeof actual !== "number" || !(Math.abs(actual - expected) <= allowed)) {
    throw new Error(`Expected ${expected} ± ${allowed}, received ${actual}`);
  }
}

/** The named results of a call, whose arguments run up to `options`, are those worked by hand. */
export function expectOuts(call, expected, relative = 1e-4) {
  const [row] = cells(...call, [Object.keys(expected)]);
  Object.values(expected).forEach((amount, i) =>
    typeof amount === "number" ? expectNear(row[i], amount, relative, 1e-9) : expect(row[i]).toBe(amount),
  );
}

/** The rows of `out=all`, by symbol. */
export function workingRows(...call) {
  return Object.fromEntries(cells(...call, "all").map(([symbol, ...rest]) => [symbol, rest]));
}

/** The named results of a call whose last argument is its options. */
export function results(names, ...call) {
  const symbols = names.split(" ");
  const [row] = cells(...call, [symbols]);
  return Object.fromEntries(symbols.map((symbol, i) => [symbol, row[i]]));
}

/** `expectNear` for each number of a list, or for each named number of `expected`. */
export function expectEachNear(actual, expected, relative, absolute) {
  expect(Object.keys(expected)).not.toHaveLength(0);
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  for (const [key, number] of Object.entries(expected)) expectNear(actual[key], number, relative, absolute);
}
