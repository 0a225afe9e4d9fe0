import { BEAM_DETAILING } from "../codes/beam-detailing";
import { BEAM_CLAUSES } from "../codes/clauses/beams";
import type { Concrete } from "../materials/concrete";
import type { Steel } from "../materials/steel";
import { atLeast, type Rule } from "./rule";
import { seismicOf, type SeismicSettings } from "./seismic";

/** The least classes of concrete and steel in a dissipative member, beam or column. */
export function seismicMaterialRules(
  concrete: Concrete,
  steel: Steel,
  settings: SeismicSettings,
): Rule<"concreteClass" | "steelClass">[] {
  const rules = seismicOf(BEAM_DETAILING[concrete.code].seismic, settings)?.rules;
  const clause = BEAM_CLAUSES.seismicMaterials[concrete.code];
  if (!rules) return [];
  return [
    { ...atLeast("concreteClass", concrete.grade.fck, rules.fckMin, clause), passOrFail: true },
    { ...atLeast("steelClass", steel.grade.epsUd, rules.epsUdMin, clause), passOrFail: true },
  ];
}
