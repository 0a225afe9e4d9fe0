import type { Language, Text } from "../../locale/language";
import type { Block } from "../model";
import { type Facts, printable, say } from "../text";

export function heading(level: 1 | 2, text: string): Block {
  return { kind: "heading", level, text: printable(text) };
}

export function paragraph(words: Text, language: Language, facts?: Facts): Block {
  return { kind: "paragraph", text: say(words, language, facts) };
}
