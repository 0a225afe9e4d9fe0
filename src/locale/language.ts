export const LANGUAGES = ["en", "it"] as const;

export type Language = (typeof LANGUAGES)[number];

/** One text in both languages. */
export type Text = Readonly<Record<Language, string>>;

/** Italian for any `it` tag, such as `it-CH`; English for the rest. */
export function languageOf(tag: string | undefined): Language {
  return /^it\b/i.test(tag ?? "") ? "it" : "en";
}
