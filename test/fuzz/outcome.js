import fc from "fast-check";
import { LONGEST_MESSAGE, LONGEST_TEXT } from "../../src/functions/calling/limits";
import { evaluate, Refusal } from "../../src/functions/evaluate";
import { OPTION_KEYS } from "../../src/notation/options/keys";
import { argumentsFor } from "./calls";

/** Excel may restart an add-in that is silent for five seconds. */
const LONGEST_CALL_MS = 3000;

/** Processor time, so that a busy machine does not count. */
function millisecondsOf(run) {
  const before = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Slow code is slow every time. One slow run may be the collector clearing up after the test files before it. */
export function takesLongerThan(milliseconds, run) {
  return [1, 2, 3].every(() => millisecondsOf(run) > milliseconds);
}

function faultOfRefusal({ reason, message, advice, argument }, { parameterNames }) {
  if (reason === "internal" || reason === "noConvergence") return reason;
  if (/\{\w+(:\w+)?\}|NaN|Infinity|undefined/.test(advice)) return "an unfilled message";
  if (message.length > LONGEST_MESSAGE || !message.endsWith(advice)) return "a cut message";
  const isNamed = [...parameterNames, "options", "out"].includes(argument) || Object.hasOwn(OPTION_KEYS, argument);
  return isNamed && message.startsWith(argument) ? undefined : "a message that names no argument";
}

function faultOfCell(cell, definition) {
  if (cell instanceof Refusal) {
    const fault = faultOfRefusal(cell, definition);
    return fault && `${fault} (${cell.reason}): ${cell.message}`;
  }
  const isValue =
    Number.isFinite(cell) || typeof cell === "boolean" || (typeof cell === "string" && cell.length <= LONGEST_TEXT);
  return isValue ? undefined : `the cell ${String(cell)}`;
}

/** Calls a function `numRuns` times. Fails on the first outcome that is not allowed; gives the share that had a result. */
export function fuzzFunction(definition, numRuns, seed) {
  let answered = 0;
  const property = fc.property(argumentsFor(definition), (args) => {
    const call = () => evaluate(definition.name, ...args);
    const start = Date.now();
    const rows = call();
    if (Date.now() - start > LONGEST_CALL_MS && takesLongerThan(LONGEST_CALL_MS, call)) throw new Error("a slow call");
    if (!rows[0]?.length || rows.some(({ length }) => length !== rows[0].length))
      throw new Error("an empty or ragged result");
    for (const cell of rows.flat()) {
      const fault = faultOfCell(cell, definition);
      if (fault) throw new Error(fault);
    }
    if (!(rows[0][0] instanceof Refusal)) answered++;
  });
  fc.assert(property, { numRuns, seed, endOnFailure: true });
  return answered / numRuns;
}
