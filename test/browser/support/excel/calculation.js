import { areaAt } from "../addresses";
import { BUSY } from "./model";

const TOKEN = /\s*(RC\.[A-Z.]+\(|"(?:[^"]|"")*"|\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?|-?[\d.]+(?:E-?\d+)?|.)/gy;
const MOST_ROUNDS = 8;

class NotSimulated extends Error {}

/** A formula made of RC calls, references, constants and `&`, as a function that gives its matrix. */
function compile(formula, sheet, call) {
  const tokens = [...formula.slice(1).matchAll(TOKEN)].map((match) => match[1]);

  function constant(token = "") {
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (!/^-?\.?\d/.test(token)) throw new NotSimulated();
    return Number(token);
  }

  function arrayConstant() {
    const rows = [[]];
    for (let next; next !== "}";) {
      rows.at(-1).push(constant(tokens.shift()));
      if ((next = tokens.shift()) === ";") rows.push([]);
    }
    return rows;
  }

  function functionCall(name) {
    const args = [];
    for (let next; next !== ")";) {
      args.push([",", ")"].includes(tokens[0]) ? () => null : expression());
      if (![",", ")"].includes((next = tokens.shift()))) throw new NotSimulated();
    }
    return async () => {
      const given = await Promise.all(args.map((argument) => argument()));
      const error = given.flat(2).find((value) => typeof value === "string" && value.startsWith("#"));
      return error ? [[error]] : call(name, given);
    };
  }

  function operand() {
    const token = tokens.shift();
    if (token?.startsWith("RC.")) return functionCall(token.slice(0, -1));
    // Excel for Windows passes a blank cell as 0.
    if (/^\$?[A-Z]+\$?\d/.test(token)) return (blank = 0) => sheet.map(areaAt(token), ({ value }) => value ?? blank);
    const matrix = token === "{" ? arrayConstant() : [[constant(token)]];
    return () => matrix;
  }

  function expression() {
    const parts = [operand()];
    while (tokens[0] === "&" && tokens.shift()) parts.push(operand());
    if (parts.length === 1) return parts[0];
    return async () => [[(await Promise.all(parts.map((part) => part("")))).map(([[value]]) => value).join("")]];
  }

  const whole = expression();
  if (tokens.length > 0) throw new NotSimulated();
  return whole;
}

/**
 * Computes the workbook by calling the add-in through office.js, round after round until nothing changes.
 * This is no spreadsheet: a formula with another operator or one of Excel's own functions shows `other(formula)`.
 */
export async function calculate(workbook, call, other) {
  const answers = new Map();
  function remembered(name, args) {
    const key = JSON.stringify([name, args]);
    if (!answers.has(key)) answers.set(key, call(name, ...args));
    return answers.get(key).then((matrix) => matrix.map((row) => row.map((value) => value?.error ?? value)));
  }

  const jobs = workbook.sheets.flatMap((sheet) =>
    sheet.filled().flatMap((cell) => {
      if (!cell.formula) return [];
      try {
        return { sheet, cell, compute: compile(cell.formula, sheet, remembered) };
      } catch (error) {
        if (!(error instanceof NotSimulated)) throw error;
        if (cell.value === BUSY) sheet.show(cell, other(cell.formula));
        return [];
      }
    }),
  );
  let results = [];
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    const next = await Promise.all(jobs.map(({ compute }) => compute()));
    changed = JSON.stringify(next) !== JSON.stringify(results);
    results = next;
    jobs.forEach(({ sheet, cell }, i) => cell.formula && sheet.show(cell, results[i]));
  }
}
