/** `badInput` shows as #VALUE!; `noAnswer`, a sound question that has none, as #N/A. */
type ProblemKind = "badInput" | "noAnswer";

/** What a message quotes. Numbers are in N and mm: the message's template names the unit to show them in. */
export type Facts = Readonly<Record<string, number | string>>;

/**
 * A refusal, as data. `src/locale/messages` has the words for each code.
 * It is no `Error`: a table can have a hundred thousand bad rows, and a stack trace costs more than ten good ones.
 */
export class Problem<Code extends string = string> {
  constructor(
    readonly kind: ProblemKind,
    readonly code: Code,
    /** The argument or option to blame. A parser leaves it out: its caller knows what was being read. */
    readonly argument?: string,
    readonly facts: Facts = {},
  ) {}
}

type ProblemMaker<Code extends string> = (code: Code, argument?: string, facts?: Facts) => Problem<Code>;

/** The two makers of problems for one family of codes. */
export function problemsOf<Code extends string>(): Record<ProblemKind, ProblemMaker<Code>> {
  return {
    badInput: (code, argument, facts) => new Problem("badInput", code, argument, facts),
    noAnswer: (code, argument, facts) => new Problem("noAnswer", code, argument, facts),
  };
}
