import type { Clause } from "../codes/code";
import { passes } from "../utilisation";

/** Stands for an amount that cannot be known, and names the argument or option that would give it. */
interface Lacking {
  readonly lacks: string;
}

export type Amount = number | Lacking;

/** One detailing rule, applied to a member. Amounts are never negative. */
export interface Rule<Name extends string = string> {
  readonly name: Name;
  readonly bound: "least" | "most";
  readonly value: Amount;
  readonly limit: Amount;
  readonly clause: Clause | undefined;
  /** A rule with no margin to speak of, such as the steel's grade: it counts towards the worst only when it fails. */
  readonly passOrFail?: true;
}

interface Review {
  /** The greatest utilisation among the rules that could be checked, and its rule. */
  readonly ratio: number;
  readonly worst: Rule | undefined;
  /** The first rule that could not be checked. */
  readonly unchecked: (Lacking & { readonly name: string }) | undefined;
}

/** The utilisation of a rule whose steel is missing altogether, and the most that any rule reports. */
const GREATEST_RATIO = 99;

export function atLeast<Name extends string>(name: Name, value: Amount, limit: Amount, clause?: Clause): Rule<Name> {
  return { name, bound: "least", value, limit, clause };
}

export function atMost<Name extends string>(name: Name, value: Amount, limit: Amount, clause?: Clause): Rule<Name> {
  return { name, bound: "most", value, limit, clause };
}

/** What follows from an amount, which is lacking where that one is. */
export function derived(amount: Amount, derive: (known: number) => number): Amount {
  return typeof amount === "number" ? derive(amount) : amount;
}

export function ratioOf({ bound, value, limit }: Rule): Amount {
  if (typeof value !== "number") return value;
  if (typeof limit !== "number") return limit;
  const [demand, supply] = bound === "most" ? [value, limit] : [limit, value];
  return demand === 0 ? 0 : Math.min(demand / supply, GREATEST_RATIO);
}

export function review(rules: readonly Rule[]): Review {
  let ratio = 0;
  let worst: Review["worst"];
  let unchecked: Review["unchecked"];
  for (const rule of rules) {
    const own = ratioOf(rule);
    if (typeof own !== "number") unchecked ??= { ...own, name: rule.name };
    else if (own > ratio && !(rule.passOrFail && passes(own))) [ratio, worst] = [own, rule];
  }
  return { ratio, worst, unchecked };
}
