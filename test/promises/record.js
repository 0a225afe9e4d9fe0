import { readFileSync } from "node:fs";
import { join } from "node:path";
import { geometryOf } from "../../src/core/section/layout";
import { CATALOGUE } from "../../src/functions/catalogue";
import { OPTION_KEYS } from "../../src/notation/options/keys";
import { optionsText } from "../../src/notation/options/read";
import { orProblem } from "../../src/notation/problems";
import { readSectionText } from "../../src/notation/section/section-text";
import DECLARED from "../support/function-metadata";
import { SAMPLE_SECTIONS } from "./sections";

/** What saved workbooks rely on, one promise a line. */
export const RECORD_FILE = join(__dirname, "record.txt");

export function recordedPromises() {
  return readFileSync(RECORD_FILE, "utf8").split(/\r?\n/).filter(Boolean);
}

function promisesOfFunction({ name, parameters }) {
  const { main, outputs } = CATALOGUE.get(name);
  const units = ({ unit, columns = [unit] }) => columns.map(({ label }) => label || "-").join(", ");
  const named = parameters.some((parameter) => parameter.name === "out") ? [...outputs.values()] : [main];
  return [
    ...parameters.map((parameter, i) => `${name} argument ${i + 1} is ${parameter.name}`),
    ...parameters.flatMap((parameter) => (parameter.optional ? `${name} may omit ${parameter.name}` : [])),
    `${name} returns ${main.symbol}`,
    ...named.map((output) => `${name} out ${output.symbol} [${units(output)}]`),
  ];
}

/** A key that takes one of several names lists them when it refuses another. */
function promisesOfOption([key, read]) {
  const choices = orProblem(() => read("?")).facts?.choices?.split(", ") ?? [];
  return [`option ${key}`, ...choices.map((name) => `option ${key}=${name}`)];
}

function promiseOfSection(text) {
  const { profile, bars: layouts, concrete, steel, options } = readSectionText(text);
  const { shape, bars } = geometryOf(profile, layouts);
  const numbers = (...values) => values.map((value) => Number(value.toFixed(4)) + 0).join(" ");
  const ringOf = ({ kind, vertices, centre, radius }) =>
    kind === "circle"
      ? `circle ${numbers(centre.x, centre.y, radius)}`
      : vertices.map(({ x, y }) => numbers(x, y)).join(", ");
  const meaning = [
    `rings ${[shape.outline, ...shape.holes].map(ringOf).join(" / ")}`,
    `bars ${bars
      .map(({ x, y, area, phi = 0 }) => numbers(x, y, area, phi))
      .sort()
      .join(", ")}`,
    `fck, Rck, fyk, k ${numbers(concrete.fck, concrete.Rck, steel.fyk, steel.k)}`,
    `options ${optionsText(options) || "none"}`,
  ];
  return `section ${text} => ${meaning.join("; ")}`;
}

/** What the sources promise now. */
export function currentPromises() {
  return [
    ...DECLARED.flatMap(promisesOfFunction),
    ...Object.entries(OPTION_KEYS).flatMap(promisesOfOption),
    ...SAMPLE_SECTIONS.map(promiseOfSection),
  ];
}

export function without(lines, others) {
  const known = new Set(others);
  return lines.filter((line) => !known.has(line));
}
