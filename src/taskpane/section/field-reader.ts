import { Problem } from "../../core/problem";
import { fillTemplate } from "../../functions/calling/message";
import type { Language, Text } from "../../locale/language";
import { MESSAGES } from "../../locale/messages";
import { FIELD_ERRORS } from "../../locale/pane/section";
import { DEFAULT_OPTIONS } from "../../notation/options/keys";
import { translator } from "../context";

/** By the path of the field. */
export type FieldErrors = Readonly<Record<string, string>>;

/** A fault that only the pane's own fields can have. */
export class FieldFault extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

export function sentence(advice: string): string {
  // A symbol such as `fck` or `d1` keeps its case.
  return advice.replace(/^(?!f[cy]k|eps|sigma|[bdhnx]\d?\b)\p{Ll}/u, (first) => first.toUpperCase());
}

/** The words of a parser's refusal, as a cell would give them. */
export function adviceOf(error: unknown, language: Language): string {
  if (error instanceof FieldFault) return error.text[language];
  if (!(error instanceof Problem)) throw error;
  const advice = fillTemplate(
    MESSAGES[error.code as keyof typeof MESSAGES][language],
    error.facts,
    language,
    DEFAULT_OPTIONS,
  );
  return error.facts.read ? `${error.facts.read}: ${advice}` : sentence(advice);
}

/** Reads field after field, and gathers what is wrong with each. */
export class FieldReader {
  readonly errors: Record<string, string> = {};

  constructor(readonly language: Language) {}

  get failed(): boolean {
    return Object.keys(this.errors).length > 0;
  }

  /** Undefined for a blank field too. */
  optional<T>(path: string, typed: string, read: (typed: string) => T, line?: number): T | undefined {
    if (typed.trim() === "") return undefined;
    try {
      return read(typed);
    } catch (error) {
      const advice = adviceOf(error, this.language);
      this.errors[path] ??= line ? translator(this.language)(FIELD_ERRORS.onLine, { line, advice }) : advice;
      return undefined;
    }
  }

  required<T>(path: string, typed: string, read: (typed: string) => T): T | undefined {
    if (typed.trim() === "") this.errors[path] = FIELD_ERRORS.blank[this.language];
    return this.optional(path, typed, read);
  }

  /** A value for each line, in the blocks that blank lines part. */
  blocks<T>(path: string, typed: string, read: (line: string) => T): T[][] {
    const blocks: T[][] = [[]];
    typed.split(/\r?\n/).forEach((line, i) => {
      const value = this.optional(path, line, read, i + 1);
      if (value === undefined) blocks.push([]);
      else blocks[blocks.length - 1].push(value);
    });
    return blocks.filter((block) => block.length > 0);
  }
}
