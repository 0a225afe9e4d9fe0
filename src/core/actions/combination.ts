import { ACTION_RULES, type Category, type PartialFactor } from "../codes/actions";
import type { CodeName } from "../codes/code";
import { greatestBy } from "../numeric/lists";
import { badInput } from "./problems";

type Combination = "uls" | "rare" | "frequent" | "qp";

export interface CombinationSettings {
  readonly code: CodeName;
  readonly combination?: Combination;
  readonly psi0?: number;
  readonly psi1?: number;
  readonly psi2?: number;
  readonly selfWeight?: boolean;
}

interface VariableAction {
  readonly value: number;
  readonly category: Category;
}

/** Characteristic values of one effect, in any one unit. */
export interface Actions {
  readonly G1: number;
  readonly G2: number;
  readonly Q: readonly VariableAction[];
}

export interface Combined {
  readonly value: number;
  readonly gammaG1: number;
  readonly gammaG2: number;
  /** What multiplies each variable action, γ and ψ together. */
  readonly factors: readonly number[];
  /** The index of the leading action, or -1 where none leads. */
  readonly leading: number;
}

/** 1 seeks the greatest value and -1 the least. */
export type Sense = 1 | -1;

/** Reinforced concrete, N/mm³. */
const UNIT_WEIGHT = 25e-6;

const UNFACTORED: PartialFactor = { favourable: 1, unfavourable: 1 };

type PsiIndex = 0 | 1 | 2;

/** Which ψ each role takes. A leading action without one counts in full. */
const PSI_BY_ROLE: Record<Combination, { readonly leading?: PsiIndex; readonly accompanying: PsiIndex }> = {
  uls: { accompanying: 0 },
  rare: { accompanying: 0 },
  frequent: { leading: 1, accompanying: 2 },
  qp: { leading: 2, accompanying: 2 },
};

/** The weight of concrete that counts, N/mm³. */
export function unitWeight({ selfWeight = true }: CombinationSettings): number {
  return selfWeight ? UNIT_WEIGHT : 0;
}

export function isUltimateCombination({ combination = "uls" }: CombinationSettings): boolean {
  return combination === "uls";
}

export function permanentFactor(kind: "G1" | "G2", settings: CombinationSettings): PartialFactor {
  return isUltimateCombination(settings) ? ACTION_RULES[settings.code][kind] : UNFACTORED;
}

function psi(index: PsiIndex | undefined, category: Category, settings: CombinationSettings): number {
  if (index === undefined) return 1;
  const value = settings[`psi${index}`] ?? ACTION_RULES[settings.code].psi[category]?.[index];
  if (value === undefined) throw badInput("needsPsi", "category", { read: category, index, code: settings.code });
  return value;
}

/** The extreme combined value. An action that works against `sense` is favourable. NTC 2018 §2.5.3. */
export function combine({ G1, G2, Q }: Actions, sense: Sense, settings: CombinationSettings): Combined {
  const { combination = "uls", code } = settings;
  const roles = PSI_BY_ROLE[combination];
  const gammaQ = isUltimateCombination(settings) ? ACTION_RULES[code].gammaQ : 1;
  const factorOf = ({ value, category }: VariableAction, role: keyof typeof roles): number =>
    sense * value > 0 ? gammaQ * psi(roles[role], category, settings) : 0;
  const adverse = Q.filter(({ value }) => sense * value > 0);
  const gain = (action: VariableAction): number =>
    sense * action.value * (factorOf(action, "leading") - factorOf(action, "accompanying"));
  // A lone action never accompanies, so it needs no ψ for that.
  const leader = adverse.length > 1 ? greatestBy(adverse, gain) : adverse[0];
  const factors = Q.map((action) => factorOf(action, action === leader ? "leading" : "accompanying"));
  const gammaG1 = permanentFactor("G1", settings)[sense * G1 < 0 ? "favourable" : "unfavourable"];
  const gammaG2 = permanentFactor("G2", settings)[sense * G2 < 0 ? "favourable" : "unfavourable"];
  const value = Q.reduce((sum, action, i) => sum + factors[i] * action.value, gammaG1 * G1 + gammaG2 * G2);
  return { value, gammaG1, gammaG2, factors, leading: combination === "qp" ? -1 : Q.indexOf(leader) };
}
