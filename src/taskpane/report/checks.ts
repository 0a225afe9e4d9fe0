import { Refusal, working } from "../../functions/evaluate";
import type { Language, Text } from "../../locale/language";
import { VERDICT_WORDS } from "../../locale/pane/results";
import { CHECK_WORDS } from "../../locale/report/checks";
import { shearChecks } from "../../report/shear";
import type { Check, Member } from "../../report/subject";
import { sectionChecks, loadArguments, results } from "../section/checks";
import type { Model, SectionInHand } from "../section/model";

const FUNCTIONS = { resistance: "RC.SEC.CHECK", stresses: "RC.SEC.STRESS", cracks: "RC.SEC.WK" } as const;

/** In place of messages that speak of options, which here the form sets. */
const REASONS: Partial<Record<string, Text>> = {
  needsExposure: VERDICT_WORDS.needsExposure,
  noServiceLimit: CHECK_WORDS.noServiceLimit,
};

/** The pane's state, checked. */
export interface Checked {
  readonly model: Model;
  readonly inHand: SectionInHand;
  readonly member: Member;
  readonly checks: readonly Check[];
}

function reasonOf({ reason, message }: Refusal, language: Language): string {
  return REASONS[reason]?.[language] ?? message;
}

/** The checks of the pane's verdict, with their working. Nothing while a field is wrong. */
export function checkedOf(model: Model, language: Language): Checked | undefined {
  const { inHand, loads, stirrups, exposure, errors } = model;
  if (!inHand || Object.keys(errors).length > 0) return undefined;
  const member = { ...inHand, language, loads, stirrups, exposure };
  const checks = sectionChecks(model, language).map(({ kind, load }): Check => {
    // The verdict and its working come from the same arguments, so they cannot disagree.
    const args = loadArguments(inHand, load, language, `exposure=${exposure}`);
    const { ratio } = results(FUNCTIONS[kind], args, ["ratio"]);
    const lines = working(FUNCTIONS[kind], ...args);
    return {
      kind,
      load,
      ratio: ratio instanceof Refusal ? reasonOf(ratio, language) : ratio,
      lines: lines instanceof Refusal ? [] : lines,
    };
  });
  return { model, inHand, member, checks: [...checks, ...shearChecks(member)] };
}
