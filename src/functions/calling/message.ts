import type { Facts } from "../../core/problem";
import type { Language } from "../../locale/language";
import type { Options } from "../../notation/options/keys";
import { inUnit, UNITS } from "./units";

const LONGEST_QUOTE = 40;

export function shortened(text: string, longest: number = LONGEST_QUOTE): string {
  return text.length <= longest ? text : `${text.slice(0, longest - 1)}…`;
}

/** Five digits at most after the whole part, and no thousands separator, so that it can be typed back. */
export function numberText(value: number, language: Language, digits = 5): string {
  const text = String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  return language === "it" ? text.replace(".", ",") : text;
}

/** Fills `{name}` with a fact, and `{name:kN}` with the fact in one of `UNITS`, label included. */
export function fillTemplate(template: string, facts: Facts, language: Language, options: Options): string {
  const filled = template.replace(
    /\{(\w+)(?::(\w+))?\}/g,
    (placeholder, name: string, unitName?: keyof typeof UNITS) => {
      const fact = facts[name];
      if (fact === undefined) return placeholder;
      if (typeof fact === "string") return fact;
      const unit = UNITS[unitName ?? "none"];
      return `${numberText(inUnit(fact, unit, options), language)} ${unit.label}`.trim();
    },
  );
  // A pure number has an empty unit.
  return filled.replace(/ +([.,;:)]( |$))/g, "$1");
}
