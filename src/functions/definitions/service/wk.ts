import { MATERIAL_CLAUSES } from "../../../core/codes/clauses/materials";
import { SERVICE_CLAUSES as CLAUSES } from "../../../core/codes/clauses/service";
import { SERVICE_RULES } from "../../../core/codes/service";
import { Ecm } from "../../../core/materials/concrete";
import { Problem } from "../../../core/problem";
import type { Rectangle } from "../../../core/section/rectangle";
import type { Forces } from "../../../core/section/section";
import { type Crack, type CrackWidth, crackWidth, rectangleCrackWidth } from "../../../core/service/crack-width";
import { greatestTension, uncrackedState } from "../../../core/service/cracking-moment";
import { noAnswer } from "../../../core/service/problems";
import { entryFor } from "../../../core/service/settings";
import { passes } from "../../../core/utilisation";
import { CRACK_QUANTITIES } from "../../../locale/quantities/service";
import type { Options } from "../../../notation/options/keys";
import type { Quantity } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";
import { OPTIONAL_DIAMETER } from "../../parameters/common";
import { rectangleOf } from "../../parameters/rectangle";
import { CRACK_FORMULAS } from "./crack-formulas";
import { forcesOnRectangle, forcesOnSection, LOADED_RECTANGLE, LOADED_SECTION } from "./inputs";
import { TENSILE_OUTS } from "./mcr";
import { LOAD_OUTS, SECTION_OUTS, type SharedOuts, steelStressFormula } from "./state-outs";
import { twins } from "./twins";
import { widthLimitClause } from "./wlim";

const { none, mm, mm2, MPa, permille } = UNITS;

type Out = Quantity<CrackWidth, unknown>;

/** A quantity that has a value only where a crack opens. */
function ofCrack(
  unit: Unit,
  read: (crack: Crack) => number | undefined,
  formula?: Out["formula"],
  clause: Out["clause"] = CLAUSES.crackWidth,
): Out {
  return { unit, value: ({ crack }) => crack && read(crack), formula, clause };
}

function ofArea(unit: Unit, read: (crack: Crack) => number, formula?: Out["formula"]): Out {
  return ofCrack(unit, read, formula, CLAUSES.effectiveArea);
}

function isTie({ state }: CrackWidth): boolean {
  return state.greatest <= 0;
}

function depthFormula(result: CrackWidth, _input: unknown, { code }: Options): string {
  const { reach, stretchedShare } = CRACK_FORMULAS[code];
  return `min(${reach}; ${isTie(result) ? "" : `${stretchedShare}; `}{h}/2)`;
}

function crackSpacingFormula(result: CrackWidth, _input: unknown, { code }: Options): string {
  const { close, wide } = CRACK_FORMULAS[code];
  const share = result.crack?.terms.wideShare;
  if (!share || !wide) return close;
  const whereWide = wide(isTie(result) ? "{h}" : "({h}−{x})");
  return share < 1 ? `{wideShare}·${whereWide}+(1−{wideShare})·(${close})` : whereWide;
}

function widthLimit({ code, exposure, sls = "qp" }: Options): number {
  if (!exposure) throw noAnswer("needsExposure", "exposure");
  return entryFor(SERVICE_RULES[code].widthLimits(exposure), sls, code, "sls");
}

/** The uncracked section's tension enters `cracked=auto`, and the codes that use σsr. */
function uncrackedTension({ state, crack }: CrackWidth, _input: unknown, options: Options): number | undefined {
  if (options.cracked !== "auto" && crack?.terms.sigmaSr === undefined) return undefined;
  return greatestTension(uncrackedState(state.section, state.forces, options));
}

const OUTS = {
  fctm: TENSILE_OUTS.fctm,
  fct: {
    ...TENSILE_OUTS.fct,
    value: (result, _input, { cracked }) => (cracked === "auto" ? TENSILE_OUTS.fct.value(result) : undefined),
  },
  sigmaCt: { unit: MPa, value: uncrackedTension, clause: CLAUSES.crackFormation },
  ...SECTION_OUTS,
  ...LOAD_OUTS,
  sigmaS: {
    unit: MPa,
    value: ({ crack, state }) => crack?.face.sigmaS ?? state.sigmaS,
    clause: CLAUSES.nMethod,
    // In a tie the wider crack may be on the less stretched face, which `d` does not reach.
    formula: (result, _input, options) =>
      result.crack && result.crack.face.sigmaS !== result.state.sigmaS
        ? undefined
        : steelStressFormula(result, options),
  },
  h: ofArea(mm, ({ area }) => area.h),
  AsEff: ofArea(mm2, ({ area }) => area.AsEff),
  a: ofArea(mm, ({ area }) => area.a),
  phi: ofCrack(mm, ({ area }) => area.phi),
  hcEff: ofArea(mm, ({ area }) => area.hcEff, depthFormula),
  bEff: ofArea(mm, ({ area }) => area.AcEff / area.hcEff),
  AcEff: ofArea(mm2, ({ area }) => area.AcEff, "{bEff}·{hcEff}"),
  rhoEff: ofCrack(none, ({ face }) => face.rhoEff, "{AsEff}/{AcEff}"),
  Es: { unit: MPa, value: ({ crack }) => crack?.face.Es },
  Ecm: {
    unit: MPa,
    value: ({ state, crack }, _input, { alphaE }) =>
      crack?.terms.alphaE && !alphaE ? Ecm(state.section.concrete) : undefined,
    clause: MATERIAL_CLAUSES.concreteModulus,
  },
  alphaE: ofCrack(
    none,
    ({ terms }) => terms.alphaE,
    (_result, _input, { alphaE }) => (alphaE ? undefined : "{Es}/{Ecm}"),
  ),
  kt: ofCrack(none, ({ terms }) => terms.kt),
  beta: ofCrack(none, ({ terms }) => terms.beta),
  sigmaSr: ofCrack(MPa, ({ terms }) => terms.sigmaSr, "{sigmaS}·{fctm}/{sigmaCt}"),
  epsSm: {
    unit: permille,
    value: ({ crack }) => crack?.terms.epsSm ?? 0,
    clause: CLAUSES.crackWidth,
    formula: ({ crack }, _input, { code }) => crack && CRACK_FORMULAS[code].epsSm,
  },
  cover: ofCrack(mm, ({ face }) => face.cover),
  spacing: ofCrack(mm, ({ terms }) => terms.spacing),
  spacingLim: ofCrack(mm, ({ terms }) => terms.spacingLim, "5·({cover}+{phi}/2)"),
  wideShare: ofCrack(none, ({ terms }) => terms.wideShare),
  strainRatio: ofCrack(none, ({ face }) => face.strainRatio),
  k1: ofCrack(none, ({ terms }) => terms.k1),
  k2: ofCrack(
    none,
    ({ terms }) => terms.k2,
    ({ crack }) => (crack?.terms.k3 ? undefined : "(1+{strainRatio})/2"),
  ),
  k3: ofCrack(none, ({ terms }) => terms.k3, "0.125·(1+{strainRatio})"),
  srm: ofCrack(mm, ({ terms }) => terms.srm, "2·({cover}+min({spacing}; 14·{phi})/10)+{k2}·{k3}·{phi}/{rhoEff}"),
  srMax: ofCrack(
    mm,
    ({ terms }) => terms.srMax,
    crackSpacingFormula,
    ({ crack }, _input, { code }) =>
      (crack?.terms.wideShare ? CLAUSES.crackSpacingOfWideBars : CLAUSES.crackWidth)[code],
  ),
  wk: {
    unit: mm,
    value: ({ wk }) => wk,
    clause: CLAUSES.crackWidth,
    formula: ({ crack }) => crack && "{epsSm}·{srMax}",
  },
  wLim: {
    unit: mm,
    value: (_result, _input, options) => widthLimit(options),
    clause: (_result, _input, { code, exposure }) => exposure && widthLimitClause(code, exposure),
  },
  ratio: { unit: none, value: ({ wk }, _input, options) => wk / widthLimit(options), formula: "{wk}/{wLim}" },
  ok: { unit: none, value: ({ wk }, _input, options) => passes(wk / widthLimit(options)) },
} satisfies SharedOuts<CrackWidth>;

const defineCrackWidth = twins<CrackWidth, keyof typeof OUTS>({
  main: "wk",
  outs: OUTS,
  descriptions: CRACK_QUANTITIES,
});

/** The core blames a bare face on the whole section. With bottom steel given, the bare one is the top. */
function widthInRectangle(rectangle: Rectangle, phi: number | undefined, forces: Forces, options: Options): CrackWidth {
  try {
    return rectangleCrackWidth(rectangle, phi, forces, options);
  } catch (error) {
    const isBare = error instanceof Problem && error.code === "bareStretchedFace";
    throw isBare && rectangle.bottom.area > 0 ? noAnswer("bareStretchedFace", "As1") : error;
  }
}

export const CRACK_WIDTH = defineCrackWidth({
  name: "RC.WK",
  parameters: { ...LOADED_RECTANGLE, phi: OPTIONAL_DIAMETER },
  compute: (input, options) =>
    widthInRectangle(rectangleOf(input, options), input.phi, forcesOnRectangle(input), options),
  mostCases: 100_000,
});

export const SECTION_CRACK_WIDTH = defineCrackWidth({
  name: "RC.SEC.WK",
  parameters: LOADED_SECTION,
  compute: (input, options) => crackWidth(input.section, forcesOnSection(input), options),
  mostCases: 20_000,
});
