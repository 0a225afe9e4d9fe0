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
