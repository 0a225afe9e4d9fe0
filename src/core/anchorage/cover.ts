import { COVER_RULES, type CoverSettings } from "../codes/cover";
import type { Exposure } from "../codes/exposure";
import type { Concrete } from "../materials/concrete";

/** From the face to the outermost steel, stirrups included, in mm. */
interface Cover {
  readonly cMinDur: number;
  readonly cMin: number;
  readonly deltaC: number;
}

export function coverOf(
  exposure: Exposure,
  { code, grade }: Concrete,
  settings: CoverSettings & { readonly phiL?: number; readonly deltaC?: number },
): Cover {
  const rules = COVER_RULES[code];
  const cMinDur = rules.durability(exposure, grade.fck, settings);
  const cMin = Math.max(cMinDur, rules.coversDiameter ? (settings.phiL ?? 0) : 0);
  return { cMinDur, cMin, deltaC: settings.deltaC ?? rules.deltaC };
}
