import { BEAM_CLAUSES as CLAUSES } from "../../../core/codes/clauses/beams";
import { SHEAR_RULES } from "../../../core/codes/shear";
import { alphaC, concretePart, shiftOf, type Truss } from "../../../core/shear/truss";
import { meanStress } from "../../../core/shear/web";
import type { Quantity } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { byShearCode, cotClause, FYD, meanStressFormula, usesStandardMethod, WEB_OUTS } from "./web";

const { none, mm, MPa, kN, degrees } = UNITS;

type TrussQuantity = Quantity<Truss, unknown>;

export const trussClause = byShearCode(CLAUSES.shearWithStirrups);
const clause = trussClause;

const ALPHA_C = "min(min(1 + {sigmaCp}/{fcd}; 1.25); 2.5·(1 − {sigmaCp}/{fcd}))";
const SHIFT = "{z}·({cot} − {cotAlpha})/2";

function ofVariableStrut(value: (truss: Truss) => number): (truss: Truss) => number | undefined {
  return (truss) => (usesStandardMethod(truss) ? undefined : value(truss));
}

/** What a truss starts from, whether it is checked or designed. */
export const TRUSS_DATA = {
  ...WEB_OUTS,
  fyd: FYD,
  z: { unit: mm, value: ({ web }) => web.z, clause, formula: "0.9·{d}" },
  alpha: { unit: degrees, value: (_truss, _input, { alpha = 90 }) => alpha },
  cotAlpha: { unit: none, value: ({ web }) => web.cotAlpha, formula: "tan(90 − {alpha})" },
  sigmaCp: {
    unit: MPa,
    value: ofVariableStrut(({ web }) => Math.max(meanStress(web), 0)),
    formula: (_truss, _input, options) => `max(${meanStressFormula(options)}; 0)`,
  },
  alphaC: {
    unit: none,
    value: ofVariableStrut(({ web }) => alphaC(web)),
    clause,
    formula: byShearCode({ NTC2018: ALPHA_C, NTC2008: ALPHA_C }),
  },
  nu: {
    unit: none,
    value: ofVariableStrut(({ web }) => SHEAR_RULES[web.code].nu(web.concrete)),
    clause,
    formula: byShearCode({ EC2: "0.6·(1 − {fck}/250)" }),
  },
  Vcd: {
    unit: kN,
    value: (truss) => (usesStandardMethod(truss) ? concretePart(truss.web) : undefined),
    clause,
    formula: "0.6·{fctd}·{b}·{d}·{delta}",
  },
} satisfies Record<string, TrussQuantity>;

export const COT = {
  unit: none,
  value: ({ cot }) => cot,
  clause: cotClause(CLAUSES.shearWithStirrups),
} satisfies TrussQuantity;

export const VRCD = {
  unit: kN,
  value: ({ VRcd }) => VRcd,
  clause,
  formula: (truss) =>
    usesStandardMethod(truss) ? "0.3·{fcd}·{b}·{d}" : "{z}·{b}·{alphaC}·{nu}·{fcd}·({cotAlpha} + {cot})/(1 + {cot}^2)",
} satisfies TrussQuantity;

export const SHIFT_OF_MOMENTS = {
  unit: mm,
  value: shiftOf,
  clause: byShearCode(CLAUSES.shiftRule),
  formula: byShearCode({
    NTC2018: "{z}·{cot}/2",
    NTC2008: SHIFT,
    EC2: SHIFT,
    DM96: "max({z}·(1 − {cotAlpha}); 0.2·{d})",
  }),
} satisfies TrussQuantity;
