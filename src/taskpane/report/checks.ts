import { Refusal, working } from "../../functions/evaluate";
import type { Language } from "../../locale/language";
import { VERDICT_WORDS } from "../../locale/pane/results";
import { shearChecks } from "../../report/shear";
import type { Check, Member } from "../../report/subject";
import { allChecks, loadArguments } from "../section/checks";
import type { Model, SectionInHand } from "../section/model";

const FUNCTIONS = { resistance: "RC.SEC.CHECK", stresses: "RC.SEC.STRESS", cracks: "RC.SEC.WK" } as const;

/** The pane's state, checked. */
export interface Checked {
  readonly model: Model;
  readonly inHand: SectionInHand;
  readonly member: Member;
  readonly checks: readonly Check[];
}

function reasonOf({ reason, message }: Refusal, language: Language): string {
  return reason === "needsExposure" ? VERDICT_WORDS.needsExposure[language] : message;
}

/** The checks of the pane's verdict with their working, and shear. Nothing while a field is wrong. */
export function checkedOf(model: Model, language: Language): Checked | undefined {
  const { inHand, loads, stirrups, exposure, errors } = model;
  if (!inHand || Object.keys(errors).length > 0) return undefined;
  const member = { ...inHand, language, loads, stirrups, exposure };
  const checks = allChecks(model, language).map(({ kind, load, ratio }): Check => {
    const lines = working(FUNCTIONS[kind], ...loadArguments(inHand, load, language, `exposure=${exposure}`));
    return {
      kind,
      load,
      ratio: ratio instanceof Refusal ? reasonOf(ratio, language) : ratio,
      lines: lines instanceof Refusal ? [] : lines,
    };
  });
  return { model, inHand, member, checks: [...checks, ...shearChecks(member)] };
}
