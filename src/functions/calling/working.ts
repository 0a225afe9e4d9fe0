import type { Clause } from "../../core/codes/code";
import { Problem } from "../../core/problem";
import type { Language } from "../../locale/language";
import { UNCONFIRMED, VERDICTS } from "../../locale/working";
import type { Cases } from "./cases";
import type { ExtraLine, Value } from "./definition";
import { isTable, type QuantityOutput, quantityValue, shownValue } from "./outputs";
import { languageFor } from "./refusal";
import type { Unit } from "./units";

/** One step of a calculation, in the user's units and language. */
export interface WorkingLine {
  readonly symbol: string;
  /** Empty for a rule that could not be checked. */
  readonly value: Value;
  readonly unit: Unit;
  readonly description: string;
  readonly clause: string;
  readonly formula?: string;
  readonly check?: { readonly limit: Value; readonly verdict: string };
}

function clauseText(clause: Clause | undefined, language: Language): string {
  return typeof clause === "object" ? `${clause.unconfirmed} (${UNCONFIRMED[language]})` : (clause ?? "");
}

/** A quantity that has no value in this case is left out, unless it is the function's main result. */
function quantityLines(output: QuantityOutput, result: unknown, cases: Cases, language: Language): WorkingLine[] {
  const { symbol, unit, description, clause, formula } = output;
  const { input, options, definition } = cases;
  try {
    return [
      {
        symbol,
        value: quantityValue(output, result, cases),
        unit,
        description: description[language],
        clause: clauseText(
          typeof clause === "function" ? clause(result, input, options) : clause?.[options.code],
          language,
        ),
        formula: typeof formula === "function" ? formula(result, input, options) : formula,
      },
    ];
  } catch (error) {
    if (error instanceof Problem && symbol !== definition.main.symbol) return [];
    throw error;
  }
}

function extraLine(
  { symbol, value, unit, description, clause, check }: ExtraLine,
  { options }: Cases,
  language: Language,
): WorkingLine {
  const shown = (amount: Value | undefined): Value =>
    amount === undefined ? "" : shownValue(amount, unit, options, symbol);
  return {
    symbol,
    value: shown(value),
    unit,
    description: description[language],
    clause: clauseText(clause, language),
    check: check && { limit: shown(check.limit), verdict: VERDICTS[check.verdict][language] },
  };
}

/** The working of a call's only case. */
export function workingOf(cases: Cases): WorkingLine[] {
  const result = cases.solve(0, 0);
  const language = languageFor(cases);
  const { outputs, extraLines } = cases.definition;
  const extras = extraLines?.(result, cases.input, cases.options) ?? [];
  return [
    ...extras.map((line) => extraLine(line, cases, language)),
    ...[...outputs.values()].flatMap((output) =>
      isTable(output) ? [] : quantityLines(output, result, cases, language),
    ),
  ];
}

/** Symbol, value, unit, description, clause; then limit and verdict, where the working holds rules. */
export function workingCells(lines: readonly WorkingLine[]): Value[][] {
  const hasRules = lines.some(({ check }) => check);
  return lines.map(({ symbol, value, unit, description, clause, check }) => {
    const cells = [symbol, value, unit.label, description, clause];
    return hasRules ? [...cells, check?.limit ?? "", check?.verdict ?? ""] : cells;
  });
}
