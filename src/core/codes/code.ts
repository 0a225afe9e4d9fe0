export const CODE_NAMES = ["NTC2018", "NTC2008", "EC2", "DM96"] as const;

export type CodeName = (typeof CODE_NAMES)[number];

/** One topic of the code profiles. All four entries are required, so that no code stands in for another by default. */
export type ByCode<T> = Readonly<Record<CodeName, T>>;

/**
 * Where a rule is written, such as `NTC 2018 §4.1.2.3.5.2`. The object form marks one whose values or whose number
 * were seen in no public source: see docs/validation.md.
 */
export type Clause = string | { readonly unconfirmed: string };

/** A rule's clause in every code that has the rule. */
export type Clauses = Partial<ByCode<Clause>>;

/** Rules by a descriptive name. Each may be read with any code: one that lacks the rule gives undefined. */
export function clauseTable<Rule extends string>(table: Record<Rule, Clauses>): Readonly<Record<Rule, Clauses>> {
  return table;
}

export function unconfirmed(clause: string): Clause {
  return { unconfirmed: clause };
}

/** For a rule that comes from one text whatever the code. */
export function everywhere(clause: Clause): ByCode<Clause> {
  return { NTC2018: clause, NTC2008: clause, EC2: clause, DM96: clause };
}
