import type { Profile } from "../core/section/profile";
import type { Section } from "../core/section/section";
import type { WorkingLine } from "../functions/calling/working";
import type { Language } from "../locale/language";
import type { JOB_FIELDS } from "../locale/pane/job";
import type { COMBINATIONS } from "../locale/pane/section";
import type { CHECK_NAMES } from "../locale/report/checks";
import type { Options } from "../notation/options/keys";
import type { Figure, Rich } from "./model";

/** In kN and kNm, with N positive in compression. V is along y. */
export interface Load {
  readonly label: string;
  readonly combination: keyof typeof COMBINATIONS;
  readonly N: number;
  readonly Mx: number;
  readonly My: number;
  readonly V?: number;
}

export type CheckKind = keyof typeof CHECK_NAMES;

export interface Check {
  readonly kind: CheckKind;
  readonly load: Load;
  /** The utilisation, or why there is none. */
  readonly ratio: number | string;
  /** Empty where the function gave an error. */
  readonly lines: readonly WorkingLine[];
  /** What was assumed in order to make it. */
  readonly premise?: Rich;
}

/** The section and its loads. */
export interface Member {
  readonly language: Language;
  /** The first argument of every RC.SEC function. */
  readonly text: string;
  /** The arguments of RC.SECTION that the other functions take too. */
  readonly input: { readonly concrete: string; readonly steel: string; readonly options: string };
  readonly profile: Profile;
  readonly section: Section;
  readonly options: Options;
  /** As typed, or empty. */
  readonly stirrups: string;
  readonly exposure: string;
  readonly loads: readonly Load[];
}

/** All that a report is made from. */
export interface Subject extends Member {
  readonly job: Readonly<Record<keyof typeof JOB_FIELDS, string>>;
  readonly checks: readonly Check[];
  /** Which checks get their full working. */
  readonly detail: "governing" | "all";
  readonly drawing: Figure;
  /** Rows of plots; a text says why a plot is missing. */
  readonly plots: readonly (readonly Figure[] | string)[];
  /** The strain and stress diagrams of some checks. */
  readonly diagrams: ReadonlyMap<Check, Figure>;
}
