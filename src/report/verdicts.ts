import { greatestBy } from "../core/numeric/lists";
import { passes } from "../core/utilisation";
import { COMBINATIONS } from "../locale/pane/section";
import { CHECK_NAMES, OUTCOMES } from "../locale/report/checks";
import type { Outcome } from "./model";
import type { Check, CheckKind, Member } from "./subject";

export type RatedCheck = Check & { readonly ratio: number };

/** The checks of one kind under one combination. */
export interface Group {
  readonly kind: CheckKind;
  readonly name: string;
  readonly checks: readonly Check[];
  readonly governing?: RatedCheck;
  /** Undefined where there is no load to check. */
  readonly outcome?: Outcome;
  readonly verdict: string;
}

export const CHECK_KINDS = Object.keys(CHECK_NAMES) as CheckKind[];

export function isRated(check: Check): check is RatedCheck {
  return typeof check.ratio === "number";
}

export function governingOf(checks: readonly Check[]): RatedCheck | undefined {
  const rated = checks.filter(isRated);
  return rated.length > 0 ? greatestBy(rated, ({ ratio }) => ratio) : undefined;
}

/** One failure fails them all; they pass only when there are some, and every one has been made. */
export function outcomeOf(checks: readonly Check[]): Outcome {
  if (checks.some((check) => isRated(check) && !passes(check.ratio))) return "fails";
  return checks.length > 0 && checks.every(isRated) ? "passes" : "incomplete";
}

export function verdictText(checks: readonly Check[], { language }: Member): string {
  if (checks.length === 0) return OUTCOMES.noLoad[language];
  return OUTCOMES[checks.some(isRated) ? outcomeOf(checks) : "notMade"][language];
}

/** A method other than the code's is named wherever its verdict is. */
export function checkName(kind: CheckKind, { language, options: { method = "uls" } }: Member): string {
  return CHECK_NAMES[kind][language] + (kind === "resistance" && method !== "uls" ? ` (method=${method})` : "");
}

/** Every kind of check has at least one group, so that one that was not made shows. */
export function groupsOf(checks: readonly Check[], member: Member): Group[] {
  return CHECK_KINDS.flatMap((kind): Group[] => {
    const name = checkName(kind, member);
    const groups = Object.entries(COMBINATIONS).flatMap(([combination, words]) => {
      const some = checks.filter((check) => check.kind === kind && check.load.combination === combination);
      if (some.length === 0) return [];
      return {
        kind,
        name: `${name}, ${words[member.language]}`,
        checks: some,
        governing: governingOf(some),
        outcome: outcomeOf(some),
        verdict: verdictText(some, member),
      };
    });
    return groups.length > 0 ? groups : [{ kind, name, checks: [], verdict: verdictText([], member) }];
  });
}
