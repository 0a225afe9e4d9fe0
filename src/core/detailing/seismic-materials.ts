import { BEAM_DETAILING } from "../codes/beam-detailing";
import { BEAM_CLAUSES } from "../codes/clauses/beams";
import type { Concrete } from "../materials/concrete";
import type { Steel } from "../materials/steel";
import { atLeast, atMost, type Rule } from "./rule";
import { seismicOf, type SeismicSettings } from "./seismic";

export type MaterialRuleName = "concreteClass" | "steelClass" | "steelStrength";

/** The classes of concrete and steel in a dissipative member, beam or column. */
export function seismicMaterialRules(
  concrete: Concrete,
  steel: Steel,
  settings: SeismicSettings,
): Rule<MaterialRuleName>[] {
  const rules = seismicOf(BEAM_DETAILING[concrete.code].seismic, settings)?.rules;
  const clause = BEAM_CLAUSES.seismicMaterials[concrete.code];
  if (!rules) return [];
  const { fyk, epsUd } = steel.grade;
  const { fckMin, epsUdMin, onlyFyk } = rules;
  const list: Rule<MaterialRuleName>[] = [
    atLeast("concreteClass", concrete.grade.fck, fckMin, clause),
    atLeast("steelClass", epsUd, epsUdMin, clause),
  ];
  if (onlyFyk) list.push((fyk > onlyFyk ? atMost : atLeast)("steelStrength", fyk, onlyFyk, clause));
  return list.map((rule) => ({ ...rule, passOrFail: true }));
}
