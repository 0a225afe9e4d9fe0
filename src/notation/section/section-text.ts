import type { ConcreteGrade } from "../../core/materials/concrete";
import type { SteelGrade } from "../../core/materials/steel-grades";
import type { BarLayout } from "../../core/section/layout";
import type { Profile } from "../../core/section/profile";
import { concreteGradeText, readConcreteGrade, readSteelGrade, steelGradeText } from "../grades";
import type { Options } from "../options/keys";
import { optionsText, readOptions } from "../options/read";
import { quoting } from "../problems";
import { barLayoutsText, readBarLayouts } from "./layout-text";
import { badInput } from "./problems";
import { profileText, readProfile } from "./shape-text";

/** What a section text says. `geometryOf(profile, bars)` places the bars and checks that it can be built. */
interface SectionParts {
  readonly profile: Profile;
  readonly bars: readonly BarLayout[];
  readonly concrete: ConcreteGrade;
  readonly steel: SteelGrade;
  readonly options: Options;
}

/** `shape | bars | concrete | steel`, and options as a fifth part. */
export function readSectionText(text: string): SectionParts {
  const parts = text.split("|").map((part) => part.trim());
  if (parts.length < 4 || parts.length > 5) throw badInput("notASection");
  const [shape, bars, concrete, steel, options = ""] = parts;
  return {
    profile: quoting(shape, () => readProfile(shape)),
    bars: readBarLayouts(bars),
    concrete: quoting(concrete, () => readConcreteGrade(concrete, "decimalOnly")),
    steel: quoting(steel, () => readSteelGrade(steel, "decimalOnly")),
    options: quoting(options, () => readOptions([[options]])),
  };
}

/** The stored form: English words, mm, a decimal point, and every digit. */
export function sectionText({ profile, bars, concrete, steel, options }: SectionParts): string {
  const parts = [profileText(profile), barLayoutsText(bars), concreteGradeText(concrete), steelGradeText(steel)];
  return [...parts, optionsText(options)].filter(Boolean).join(" | ");
}
