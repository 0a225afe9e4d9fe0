import type { WorkingLine } from "../../functions/calling/working";
import { holds, type NumericLine } from "./formula";

/** Formulas for lines that the functions give without one. They differ by code, class and method. */
const IDENTITIES: Readonly<Record<string, readonly string[]>> = {
  fck: ["0.83·{Rck}"],
  fcm: ["{fck} + 8"],
  fcd: ["{alphaCc}·{fck}/{gammaC}", "{fck}/{gammaC}"],
  fctm: ["0.3·{fck}^(2/3)", "0.27·{Rck}^(2/3)"],
  fctk: ["0.7·{fctm}"],
  fctd: ["{fctk}/{gammaC}"],
  Ecm: ["22000·({fcm}/10)^0.3", "5700·√({Rck})"],
  fyd: ["{fyk}/{gammaS}"],
  epsYd: ["{fyd}/{Es}"],
  xd: ["{x}/{d}"],
  epsS: ["{epsC}·({d} − {x})/{x}"],
  NRay: ["{Nc} + {Ns} + {Ns1}"],
  MRay: ["{Mc} + {Ms}"],
};

/** The line, with the first of those formulas that gives its value if it has none of its own. */
export function withIdentity(line: NumericLine, lines: readonly WorkingLine[]): NumericLine {
  return { ...line, formula: line.formula ?? IDENTITIES[line.symbol]?.find((formula) => holds(formula, line, lines)) };
}
