import { passes } from "../../core/utilisation";
import { evaluate, Refusal } from "../../functions/evaluate";
import type { Language } from "../../locale/language";
import type { CHECKS } from "../../locale/pane/results";
import { shearChecks } from "../../report/shear";
import type { Load, Model, SectionInHand } from "./model";

export interface Check {
  readonly kind: keyof typeof CHECKS;
  readonly load: Load;
  /** The utilisation, or why there is none. */
  readonly ratio: number | Refusal | string;
  /** The figures that an engineer looks for beside it, by their `out` names. */
  readonly figures: Readonly<Record<string, number | Refusal>>;
}

/** One that a single function of the section makes. */
type FunctionCheck = Check & { readonly kind: Exclude<Check["kind"], "shear"> };

export type RatedCheck = Check & { readonly ratio: number };

export function isRated(check: Check): check is RatedCheck {
  return typeof check.ratio === "number";
}

/** The results that `outs` names, by one call of a function whose last arguments are `options` and `out`. */
export function results<Out extends string>(
  name: string,
  args: readonly unknown[],
  outs: readonly Out[],
): Record<Out, number | Refusal> {
  const [row] = evaluate(name, ...args, [outs]);
  // A call that fails as a whole gives a single cell.
  return Object.fromEntries(outs.map((out, i) => [out, row[i] ?? row[0]])) as Record<Out, number | Refusal>;
}

/** The arguments of a check, up to its options. */
export function loadArguments({ text }: SectionInHand, load: Load, language: Language, more = ""): unknown[] {
  const sls = load.combination === "uls" ? "" : `sls=${load.combination}; `;
  return [text, load.N, load.Mx, load.My, `${sls}lang=${language}; ${more}`];
}

function isNotAskedFor({ ratio }: Check): boolean {
  return ratio instanceof Refusal && ratio.reason === "noServiceLimit";
}

/** The checks that the code asks for under the load's combination. Where it asks for none, their refusals say so. */
function checksOf(inHand: SectionInHand, load: Load, exposure: string, language: Language): FunctionCheck[] {
  const check = (kind: FunctionCheck["kind"], name: string, outs: string[], more?: string): FunctionCheck => {
    const { ratio, ...figures } = results(name, loadArguments(inHand, load, language, more), ["ratio", ...outs]);
    return { kind, load, ratio, figures };
  };
  if (load.combination === "uls") return [check("resistance", "RC.SEC.CHECK", ["MRd"])];
  // The limits on stresses depend on it too.
  const exposed = `exposure=${exposure}`;
  const service = [
    check("stresses", "RC.SEC.STRESS", ["sigmaC", "sigmaS"], exposed),
    check("cracks", "RC.SEC.WK", ["wk"], exposed),
  ];
  const asked = service.filter((one) => !isNotAskedFor(one));
  return asked.length > 0 ? asked : service;
}

/** All but shear. No check is made with a default in place of a field that is wrong. */
export function sectionChecks({ inHand, loads, exposure, errors }: Model, language: Language): FunctionCheck[] {
  const sound = loads.filter(({ combination }) => combination === "uls" || !errors.exposure);
  return inHand ? sound.flatMap((load) => checksOf(inHand, load, exposure, language)) : [];
}

/** The report's own check. */
function shearOf({ inHand, stirrups, exposure, errors }: Model, load: Load, language: Language): Check[] {
  if (!inHand || errors.stirrups) return [];
  return shearChecks({ ...inHand, language, stirrups, exposure, loads: [load] }).map(({ ratio }) => ({
    kind: "shear",
    load,
    ratio,
    figures: typeof ratio === "number" ? { [stirrups ? "VRd" : "VRdc"]: Math.abs(load.V ?? 0) / ratio } : {},
  }));
}

export function allChecks(model: Model, language: Language): Check[] {
  return [...sectionChecks(model, language), ...model.loads.flatMap((load) => shearOf(model, load, language))];
}

export type Verdict =
  | { readonly outcome: "passes" | "fails"; readonly check: RatedCheck }
  | { readonly outcome: "incomplete"; readonly check: Check }
  | { readonly outcome: "none" };

/** One failed check fails them all; they pass only when every one has been made. */
export function verdictOf(checks: readonly Check[]): Verdict {
  const worst = checks.filter(isRated).sort((a, b) => b.ratio - a.ratio)[0] as RatedCheck | undefined;
  if (worst && !passes(worst.ratio)) return { outcome: "fails", check: worst };
  const open = checks.find((check) => !isRated(check));
  if (open) return { outcome: "incomplete", check: open };
  return worst ? { outcome: "passes", check: worst } : { outcome: "none" };
}
