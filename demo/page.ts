import { type Language, LANGUAGES, languageOf } from "../src/locale/language";
import { TEXTS } from "./texts";

export interface Settings {
  readonly language: Language;
  readonly dark: boolean;
}

const LANGUAGE_NAMES: Record<Language, string> = { en: "English", it: "Italiano" };

export function settingsOfPage(): Settings {
  const query = new URLSearchParams(location.search);
  return { language: languageOf(query.get("lang") ?? navigator.language), dark: query.get("theme") === "dark" };
}

export function part(id: "product" | "notice" | "switches" | "spreadsheet" | "message" | "pane"): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no #${id}`);
  return element;
}

function link(text: string, { language, dark }: Settings): HTMLAnchorElement {
  const href = `?lang=${language}${dark ? "&theme=dark" : ""}`;
  return Object.assign(document.createElement("a"), { href, textContent: text });
}

function languageLink(language: Language, settings: Settings): HTMLAnchorElement {
  const anchor = Object.assign(link(LANGUAGE_NAMES[language], { ...settings, language }), { lang: language });
  if (language === settings.language) anchor.setAttribute("aria-current", "true");
  return anchor;
}

function withCode(text: string): (string | HTMLElement)[] {
  const code = (textContent: string): HTMLElement => Object.assign(document.createElement("code"), { textContent });
  return text.split("`").map((piece, i) => (i % 2 ? code(piece) : piece));
}

export function dressPage(settings: Settings): void {
  const { language, dark } = settings;
  document.documentElement.lang = language;
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  document.title = part("product").textContent = TEXTS.product[language];
  part("notice").append(...withCode(TEXTS.notice[language]));
  part("pane").ariaLabel = TEXTS.pane[language];
  part("switches").ariaLabel = TEXTS.switches[language];
  part("switches").append(
    ...LANGUAGES.map((other) => languageLink(other, settings)),
    link(TEXTS[dark ? "light" : "dark"][language], { language, dark: !dark }),
  );
  showMessage(undefined, language);
}

/** The bar under the sheet: an error's message, or else a hint. */
export function showMessage(message: string | undefined, language: Language): void {
  const bar = part("message");
  // A screen reader says it again whenever it is written.
  if (bar.dataset.message === (message ?? "")) return;
  bar.dataset.message = message ?? "";
  bar.replaceChildren(...(message === undefined ? withCode(TEXTS.hint[language]) : [message]));
  bar.classList.toggle("alarm", message !== undefined);
}
