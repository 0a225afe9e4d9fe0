import { badInput } from "./problems";

export type DuctilityClass = "A" | "B";

export interface SeismicSettings {
  readonly seismic?: DuctilityClass | "none";
  readonly zone?: "critical" | "span";
}

export interface Seismic<Rules> {
  readonly rules: Rules;
  /** Whether the section lies in a critical (dissipative) zone. */
  readonly critical: boolean;
}

/** The rules of the ductility class that was asked for, if any. A code without `classes` refuses the question. */
export function seismicOf<Rules>(
  classes: Readonly<Record<DuctilityClass, Rules>> | undefined,
  { seismic = "none", zone }: SeismicSettings,
): Seismic<Rules> | undefined {
  if (seismic === "none") return undefined;
  if (!classes) throw badInput("noDuctilityClasses", "seismic");
  return { rules: classes[seismic], critical: zone !== "span" };
}
