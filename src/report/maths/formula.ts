import type { WorkingLine } from "../../functions/calling/working";
import type { Language } from "../../locale/language";
import type { Rich, Span } from "../model";
import { calculate, quotedName, tokensOf } from "./arithmetic";
import { localised, NOISE, numberText, rounded, type Rounded, USUAL_DIGITS } from "./numbers";
import { symbolOf } from "./symbols";

export type NumericLine = WorkingLine & { readonly value: number };

interface SetFormula {
  readonly symbols: Rich;
  readonly numbers: Rich;
  /** What the numbers give, where that is in N and mm and the line is not. */
  readonly inBaseUnits?: Rich;
}

const MOST_DIGITS = 10;

/** How near the printed numbers must bring a checker to the result. */
const ON_A_CALCULATOR = 1e-3;
const EXACTLY = 1e-6;

const BASE_UNITS: Readonly<Record<string, string>> = { kN: "N", kNm: "Nmm", "mm²/m": "mm²/mm", "1/m": "1/mm" };

export function lineOf(lines: readonly WorkingLine[], symbol: string): NumericLine | undefined {
  return lines.find((line): line is NumericLine => line.symbol === symbol && typeof line.value === "number");
}

function gives(result: number, { value }: NumericLine, tolerance: number): boolean {
  return Math.abs(result - value) <= tolerance * Math.abs(value) + NOISE;
}

/** Whether the formula, worked in N and mm from the other lines, gives the line's value. */
export function holds(formula: string, line: NumericLine, lines: readonly WorkingLine[]): boolean {
  const inBaseUnits = (name: string): number => {
    const quoted = lineOf(lines, name);
    return quoted ? quoted.value * quoted.unit.size : NaN;
  };
  return gives(calculate(formula, inBaseUnits) / line.unit.size, line, EXACTLY);
}

/** Operators get room, and an exponent is raised. `quote` is told the signs on either side of the name. */
function typeset(
  formula: string,
  language: Language,
  quote: (name: string, before: string, after: string) => Rich,
): Rich {
  const tokens = tokensOf(formula);
  const spans: Span[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const [before = "(", token, after = ")"] = [tokens[i - 1], tokens[i], tokens[i + 1]];
    const name = quotedName(token);
    if (name) spans.push(...quote(name, before, after));
    else if (token === "^") {
      const end = after === "(" ? tokens.indexOf(")", i) : i + 1;
      const exponent = tokens
        .slice(i + 1, end + 1)
        .join("")
        .replace(/^\(|\)$/g, "");
      const raised = typeset(exponent, language, quote).map(({ text }) => text.replace(/\s/g, ""));
      spans.push({ text: raised.join(""), script: "super" });
      i = end;
    } else if ("+−·/".includes(token) && !"(;".includes(before)) spans.push({ text: `\u00a0${token} ` });
    else spans.push({ text: token === ";" ? "; " : localised(token, language) });
  }
  return spans;
}

function bracketed(rich: Rich): Rich {
  return [{ text: "(" }, ...rich, { text: ")" }];
}

/** The square of cot θ must not read as the cotangent of a square. */
function quotedSymbol(name: string, _before: string, after: string): Rich {
  return name.startsWith("cot") && after === "^" ? bracketed(symbolOf(name)) : symbolOf(name);
}

function needsBrackets({ mantissa, power }: Rounded, before: string, after: string): boolean {
  if (mantissa < 0) return !"(;|".includes(before) || after === "^";
  return mantissa > 0 && power !== 0 && (before === "/" || after === "^");
}

/**
 * A line's formula in symbols, and with the numbers put in. These are in N and mm, unless kN or kNm is the
 * formula's only unit, and have as many digits as it takes to get the result again. Nothing where the formula does not hold.
 */
export function setFormula(
  line: NumericLine,
  lines: readonly WorkingLine[],
  language: Language,
): SetFormula | undefined {
  const { formula } = line;
  if (!formula || !holds(formula, line, lines)) return undefined;
  const quoted = tokensOf(formula).flatMap((token) => lineOf(lines, quotedName(token) ?? "") ?? []);
  const units = new Set([line, ...quoted].map(({ unit }) => unit.label).filter(Boolean));
  // Forces and moments are never bare constants, so kN or kNm cancel out or carry through.
  const asShown = units.size === 1 && (units.has("kN") || units.has("kNm"));

  const printed = ({ value, unit }: NumericLine, digits?: number): Rounded => {
    const number = rounded(value, digits);
    return asShown ? number : { ...number, power: number.power + Math.round(Math.log10(unit.size)) };
  };
  const putIn = (name: string, digits: number): Rounded => printed(lineOf(lines, name) as NumericLine, digits);
  const checkersResult = (digits: number): number =>
    calculate(formula, (name) => putIn(name, digits).mantissa * 10 ** putIn(name, digits).power) /
    (asShown ? 1 : line.unit.size);
  let digits = USUAL_DIGITS;
  while (digits < MOST_DIGITS && !gives(checkersResult(digits), line, ON_A_CALCULATOR)) digits++;

  const converted = !asShown && line.unit.size !== 1;
  const baseUnit = BASE_UNITS[line.unit.label];
  return {
    symbols: typeset(formula, language, quotedSymbol),
    numbers: typeset(formula, language, (name, before, after) => {
      const number = putIn(name, digits);
      const text = numberText(number, language);
      return needsBrackets(number, before, after) ? bracketed(text) : text;
    }),
    inBaseUnits: converted
      ? [...numberText(printed(line), language), { text: baseUnit ? `\u00a0${baseUnit}` : "" }]
      : undefined,
  };
}
