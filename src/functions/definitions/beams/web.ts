import { BEAM_CLAUSES as CLAUSES } from "../../../core/codes/clauses/beams";
import { MATERIAL_CLAUSES } from "../../../core/codes/clauses/materials";
import type { ByCode, Clause, Clauses } from "../../../core/codes/code";
import { axialFactor, SHEAR_RULES } from "../../../core/codes/shear";
import { type Concrete, fctd } from "../../../core/materials/concrete";
import type { CotRange } from "../../../core/shear/truss";
import { type Web, type WebGeometry, webOf } from "../../../core/shear/web";
import { checkUltimate } from "../../../core/ultimate-only";
import type { Options } from "../../../notation/options/keys";
import type { Quantity } from "../../calling/definition";
import { UNITS } from "../../calling/units";

const { none, mm, MPa, axial } = UNITS;

interface OfWeb {
  readonly web: Web;
}

export interface WebInput extends WebGeometry {
  readonly fck: Concrete;
  readonly NEd?: number;
}

export function loadedWeb(input: WebInput, options: Options): Web {
  checkUltimate(options);
  return webOf(input, input.fck, input.NEd ?? 0, options);
}

/** A clause or a formula of the code whose shear rules apply, which `shearCode` may set apart from `code`. */
export function byShearCode<T>(table: Partial<ByCode<T>>): (result: OfWeb) => T | undefined {
  return ({ web }) => table[web.code];
}

export function usesStandardMethod({ web }: OfWeb): boolean {
  return SHEAR_RULES[web.code].standardMethod !== undefined;
}

/** NEd/Ac as a formula, positive in compression however NEd is shown. */
export function meanStressFormula({ sign }: Options): string {
  return `${sign === "tension" ? "−" : ""}{NEd}/({b}·{h})`;
}

/** The clause of cot θ: that of the ductility class, where it is what sets the angle. */
export function cotClause(ordinary: Clauses): (result: OfWeb & { range: CotRange }) => Clause | undefined {
  return (result) => byShearCode<Clause>(result.range.seismic ? CLAUSES.strutAngleInClassA : ordinary)(result);
}

/** What the formulas of shear quote. */
export const WEB_OUTS = {
  b: { unit: mm, value: ({ web }) => web.b },
  h: { unit: mm, value: ({ web }) => web.h },
  d: { unit: mm, value: ({ web }) => web.d },
  NEd: { unit: axial, value: ({ web }) => web.N },
  fck: { unit: MPa, value: ({ web }) => web.concrete.fck },
  fcd: { unit: MPa, value: ({ web }) => web.concrete.fcd, clause: MATERIAL_CLAUSES.concreteDesignStrength },
  fctd: {
    unit: MPa,
    value: (result) => (usesStandardMethod(result) ? fctd(result.web.concrete) : undefined),
    clause: MATERIAL_CLAUSES.concreteDesignTensileStrength,
  },
  delta: { unit: none, value: (result) => (usesStandardMethod(result) ? axialFactor(result.web) : undefined) },
} satisfies Record<string, Quantity<OfWeb, unknown>>;

export const FYD = {
  unit: MPa,
  value: ({ fyd }: { fyd: number }): number => fyd,
  clause: MATERIAL_CLAUSES.steelDesignStrength,
};
