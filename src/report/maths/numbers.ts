import { passes } from "../../core/utilisation";
import type { Language } from "../../locale/language";
import type { Rich } from "../model";

export const USUAL_DIGITS = 4;

/** What a solver leaves in place of zero, in the units shown. */
export const NOISE = 1e-7;

/** A number as it is printed: `mantissa` × 10 to the `power`. */
export interface Rounded {
  readonly mantissa: number;
  readonly decimals: number;
  readonly power: number;
}

/** To so many significant digits, without trailing zeros. A million or more takes a power of a thousand. */
export function rounded(value: number, digits = USUAL_DIGITS): Rounded {
  if (Math.abs(value) < NOISE) return { mantissa: 0, decimals: 0, power: 0 };
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  const power = magnitude >= 6 ? magnitude - (magnitude % 3) : 0;
  const text = (value / 10 ** power).toFixed(Math.max(digits - 1 - magnitude + power, 0));
  return { mantissa: Number(text), decimals: (text.split(".")[1] ?? "").replace(/0+$/, "").length, power };
}

/** For a column, whose numbers share their decimals. */
export function toDecimals(value: number, decimals: number): Rounded {
  return { mantissa: Number(value.toFixed(decimals)) + 0, decimals, power: 0 };
}

/** A utilisation that fails never reads as 1. */
export function roundedRatio(ratio: number): Rounded {
  return toDecimals(passes(ratio) ? ratio : Math.max(ratio, 1.001), ratio < 100 ? 3 : 0);
}

/** A true minus, and the language's decimal mark. */
export function localised(digits: string, language: Language): string {
  return digits.replace("-", "−").replace(".", language === "it" ? "," : ".");
}

export function numberText({ mantissa, decimals, power }: Rounded, language: Language): Rich {
  const text = Number.isFinite(mantissa) ? localised(mantissa.toFixed(decimals), language) : "∞";
  if (power === 0 || mantissa === 0) return [{ text }];
  return [{ text: `${text}×10` }, { text: localised(String(power), language), script: "super" }];
}
