import type { Language, Text } from "../locale/language";
import { numberText, rounded } from "./maths/numbers";
import { symbolOf } from "./maths/symbols";
import type { Rich, Span } from "./model";

export type Facts = Readonly<Record<string, string | number | Rich>>;

/** A Word file with a control character or half a surrogate pair does not open. */
export function printable(typed: string): string {
  return typed.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

export function plain(text: string): Rich {
  return [{ text: printable(text) }];
}

/** The words, with each `$name$` set as a symbol and each `{name}` filled in. A fact is never read for either. */
export function say(words: Text, language: Language, facts: Facts = {}): Rich {
  return words[language].split(/(\$\w+\$|\{\w+\})/).flatMap((part, i) => {
    if (i % 2 === 0) return part ? [{ text: part }] : [];
    const name = part.slice(1, -1);
    if (part.startsWith("$")) return symbolOf(name);
    const fact = facts[name];
    if (typeof fact === "number") return numberText(rounded(fact), language);
    return typeof fact === "string" ? plain(fact) : fact;
  });
}

function flatSpan({ text, script }: Span): string {
  if (script !== "super") return text.replace(/\u00a0/g, " ");
  if (!/^−?\d+$/.test(text)) return `^(${text})`;
  return text.replace(/./g, (sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["−0123456789".indexOf(sign)]);
}

/** Without formatting: a subscript follows its letter. */
export function flat(rich: Rich): string {
  return rich.map(flatSpan).join("");
}
