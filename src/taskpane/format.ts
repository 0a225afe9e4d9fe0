import { passes } from "../core/utilisation";
import type { Language } from "../locale/language";
import { localised } from "../report/maths/numbers";

/** For reading: a true minus, the language's decimal mark, and no thousands separator to mistake for it. */
export function fixed(value: number, decimals: number, language: Language): string {
  const text = value.toFixed(decimals);
  return localised(Number(text) === 0 ? text.replace("-", "") : text, language);
}

/** As `fixed`, without trailing zeros. */
export function trimmed(value: number, decimals: number, language: Language): string {
  return fixed(value, decimals, language)
    .replace(/([.,]\d*?)0+$/, "$1")
    .replace(/[.,]$/, "");
}

/** A utilisation that fails never reads as 1.00. */
export function ratioText(ratio: number, language: Language): string {
  if (ratio >= 1000) return "> 999";
  return fixed(passes(ratio) ? ratio : Math.max(ratio, 1.01), ratio >= 100 ? 0 : 2, language);
}

/** For a field: every digit, in a form that reads back the same. A lone `1,250` would be refused as ambiguous. */
export function typeable(value: number, language: Language): string {
  const text = String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
  return language === "it" ? text.replace(".", ",") : text;
}
