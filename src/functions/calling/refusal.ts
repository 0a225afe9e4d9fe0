import { Problem } from "../../core/problem";
import { type Language, languageOf } from "../../locale/language";
import { BLANK_WORD, MESSAGES } from "../../locale/messages";
import type { OptionKey } from "../../notation/options/keys";
import { isSingle, type Matrix } from "./arguments";
import type { Cases } from "./cases";
import { LONGEST_MESSAGE, MOST_OPTION_CELLS } from "./limits";
import { fillTemplate, numberText, shortened } from "./message";
import { badInput } from "./problems";

/** Why a cell has no number. */
export class Refusal {
  constructor(
    readonly code: "#VALUE!" | "#N/A",
    /** Names the argument, what was read and what would do. */
    readonly message: string,
    /** The argument or option at fault. */
    readonly argument: string | undefined,
    /** The message without the argument and its value, to show beside a field. */
    readonly advice: string,
    /** The code of the `Problem`. */
    readonly reason: string,
  ) {}
}

/** `lang=` is honoured even when another option could not be read. */
function languageAskedIn(optionCells: Matrix): string | undefined {
  const texts = optionCells
    .slice(0, MOST_OPTION_CELLS)
    .flatMap((row) => row.filter((cell) => typeof cell === "string"));
  return /\blang[\s=:]{1,9}(it|en)/i.exec(texts.join(" "))?.[1];
}

export function languageFor(cases: Cases): Language {
  const excel = typeof Office === "undefined" ? undefined : Office.context?.displayLanguage;
  return cases.options.lang ?? languageOf((cases.reading === "options" && languageAskedIn(cases.optionCells)) || excel);
}

function quoted(given: Matrix, language: Language): string | undefined {
  if (!isSingle(given)) return undefined;
  const cell = given[0][0];
  if (cell === null || cell === undefined || cell === "") return BLANK_WORD[language];
  if (typeof cell === "number") return Number.isFinite(cell) ? numberText(cell, language, 9) : undefined;
  if (typeof cell === "string") return `"${shortened(cell)}"`;
  return typeof cell === "boolean" ? String(cell).toUpperCase() : undefined;
}

/** The argument that the user knows by the blamed name, and what it held. */
function culprit(blamed: string, cases: Cases, language: Language): { name: string; read?: string } {
  const { parameterNames, parameters } = cases.definition;
  let index = parameterNames.indexOf(blamed);
  const option = index < 0 ? cases.options.typed[blamed as OptionKey] : undefined;
  if (option !== undefined) return { name: blamed, read: shortened(option) };
  if (index < 0) index = parameters.findIndex(({ standsFor }) => standsFor?.includes(blamed));
  return index < 0 ? { name: blamed } : { name: parameterNames[index], read: quoted(cases.given(index), language) };
}

/** Anything thrown, in words. A `read` fact says what was read where the argument's cell would not. */
export function refusalOf(error: unknown, cases: Cases): Refusal {
  const problem =
    error instanceof Problem ? error : badInput("internal", undefined, { error: shortened(String(error), 80) });
  const language = languageFor(cases);
  const template = MESSAGES[problem.code as keyof typeof MESSAGES][language];
  const advice = fillTemplate(template, problem.facts, language, cases.options);
  const blamed = problem.argument ?? cases.reading;
  const { name, read } = blamed === undefined ? { name: cases.definition.name } : culprit(blamed, cases, language);
  const shown = problem.facts.read === undefined ? read : `"${shortened(String(problem.facts.read))}"`;
  const message = shortened(`${shown === undefined ? name : `${name} = ${shown}`}: ${advice}`, LONGEST_MESSAGE);
  return new Refusal(problem.kind === "noAnswer" ? "#N/A" : "#VALUE!", message, blamed && name, advice, problem.code);
}
