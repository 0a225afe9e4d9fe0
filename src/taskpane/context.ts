import { createContext, useContext } from "react";
import type { Language, Text } from "../locale/language";
import { DARK, LIGHT, type Palette } from "./palette";

/** A text in the language in use, with each `{name}` filled in. */
export type Translate = (text: Text, facts?: Readonly<Record<string, string | number>>) => string;

export function translator(language: Language): Translate {
  return (text, facts = {}) => text[language].replace(/\{(\w+)\}/g, (whole, name) => String(facts[name] ?? whole));
}

export interface Look {
  readonly language: Language;
  readonly t: Translate;
  readonly palette: Palette;
}

export function lookOf(language: Language, dark: boolean): Look {
  return { language, t: translator(language), palette: dark ? DARK : LIGHT };
}

export const LookContext = createContext(lookOf("en", false));

export function useLook(): Look {
  return useContext(LookContext);
}
