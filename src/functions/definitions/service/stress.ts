import { MATERIAL_CLAUSES } from "../../../core/codes/clauses/materials";
import { SERVICE_CLAUSES as CLAUSES } from "../../../core/codes/clauses/service";
import type { Clause } from "../../../core/codes/code";
import { SERVICE_RULES } from "../../../core/codes/service";
import { sectionOfRectangle } from "../../../core/section/rectangle";
import { steelArea } from "../../../core/section/section";
import { FOUR_SIDES, TOP_AND_BOTTOM } from "../../../core/service/added-eccentricity";
import { whollyCompressed } from "../../../core/service/elastic-state";
import {
  meanStress,
  serviceState,
  stressFactors,
  stressLimits,
  stressUtilisation,
} from "../../../core/service/stress-check";
import { passes } from "../../../core/utilisation";
import { NO_STRESS_LIMIT, STRESS_QUANTITIES } from "../../../locale/quantities/service";
import type { Options } from "../../../notation/options/keys";
import type { ExtraLine } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { rectangleOf } from "../../parameters/rectangle";
import { forcesOnRectangle, forcesOnSection, LOADED_RECTANGLE, LOADED_SECTION } from "./inputs";
import {
  compression,
  LOAD_OUTS,
  ofInertia,
  SECTION_OUTS,
  type SharedOuts,
  type Solved,
  steelStressFormula,
  stressAtDepth,
} from "./state-outs";
import { twins } from "./twins";

const { none, mm, mm2, MPa } = UNITS;

function limitFormula(factor: number | undefined, strength: string): string {
  return factor ? `${factor}·{${strength}}` : `{${strength}}`;
}

function concreteLimitClause(_solved: Solved, _input: unknown, { code, exposure }: Options): Clause | undefined {
  return SERVICE_RULES[code].concreteLimitClause?.(exposure) || CLAUSES.serviceStressLimits[code];
}

function ratioFormula({ state }: Solved, _input: unknown, options: Options): string {
  const { sigmaC, sigmaS, sigmaMean } = stressLimits(state, options);
  const steel = sigmaS && state.sigmaS !== undefined;
  const terms = [
    sigmaC ? "{sigmaC}/{sigmaCLim}" : "0",
    steel && "{sigmaS}/{sigmaSLim}",
    steel && SERVICE_RULES[options.code].limitsCompressedSteel && "{sigmaS1}/{sigmaSLim}",
    sigmaMean && "{sigmaMean}/{sigmaMeanLim}",
  ].filter((term) => typeof term === "string");
  return terms.length > 1 ? `max(${terms.join("; ")})` : terms[0];
}

/** The working says which stress the code leaves unchecked. */
function missingLimits({ state }: Solved, _input: unknown, options: Options): ExtraLine[] {
  const hasLimits = (options.sls ?? "rare") in SERVICE_RULES[options.code].stressFactors(options.exposure);
  const limits = hasLimits ? stressLimits(state, options) : undefined;
  const clause = CLAUSES.serviceStressLimits[options.code];
  return (["sigmaC", "sigmaS"] as const)
    .filter((stress) => limits?.[stress] === undefined)
    .map((stress) => ({ symbol: `${stress}Lim`, value: undefined, unit: MPa, description: NO_STRESS_LIMIT, clause }));
}

const OUTS = {
  ...SECTION_OUTS,
  ...LOAD_OUTS,
  d2: ofInertia(mm, ({ d2 }) => d2),
  kern: { unit: none, value: ({ state }) => whollyCompressed(state) },
  sigmaC: {
    unit: MPa,
    value: ({ state }) => state.sigmaC,
    clause: CLAUSES.nMethod,
    formula: (solved, _input, options) => {
      const atTop = stressAtDepth(solved, "", options);
      return solved.state.greatest < 0 ? `max(0; ${atTop})` : atTop;
    },
  },
  sigmaCMin: { unit: MPa, value: ({ state }) => Math.max(state.least, 0), clause: CLAUSES.nMethod },
  sigmaS: {
    unit: MPa,
    value: ({ state }) => state.sigmaS,
    clause: CLAUSES.nMethod,
    formula: (solved, _input, options) => steelStressFormula(solved, options),
  },
  sigmaS1: {
    unit: MPa,
    value: ({ state }) => state.sigmaS1,
    clause: CLAUSES.nMethod,
    formula: (solved, _input, options) => `{n}·(${stressAtDepth(solved, "d2", options)})`,
  },
  Ac: { unit: mm2, value: ({ state }) => state.section.shape.area },
  As: { unit: mm2, value: ({ state }) => steelArea(state.section.bars) },
  sigmaMean: {
    unit: MPa,
    value: ({ state }) => meanStress(state),
    clause: CLAUSES.nMethod,
    formula: (_solved, _input, options) => `${compression(options)}/({Ac}+{n}·{As})`,
  },
  fck: { unit: MPa, value: ({ state }) => state.section.concrete.fck, clause: MATERIAL_CLAUSES.concreteStrengths },
  fyk: { unit: MPa, value: ({ state }) => state.section.steel.fyk },
  sigmaCLim: {
    unit: MPa,
    value: ({ state }, _input, options) => stressLimits(state, options).sigmaC,
    clause: concreteLimitClause,
    formula: (_solved, _input, options) => limitFormula(stressFactors(options.code, options).concrete, "fck"),
  },
  sigmaSLim: {
    unit: MPa,
    value: ({ state }, _input, options) => stressLimits(state, options).sigmaS,
    clause: CLAUSES.serviceStressLimits,
    formula: (_solved, _input, options) => limitFormula(stressFactors(options.code, options).steel, "fyk"),
  },
  sigmaMeanLim: {
    unit: MPa,
    value: ({ state }, _input, options) => stressLimits(state, options).sigmaMean,
    clause: CLAUSES.serviceStressLimits,
    formula: (_solved, _input, { code }) => limitFormula(SERVICE_RULES[code].meanStressShare, "sigmaCLim"),
  },
  ratio: {
    unit: none,
    value: ({ state }, _input, options) => stressUtilisation(state, options),
    clause: CLAUSES.serviceStressLimits,
    formula: ratioFormula,
  },
  ok: { unit: none, value: ({ state }, _input, options) => passes(stressUtilisation(state, options)) },
} satisfies SharedOuts<Solved>;

const defineStress = twins<Solved, keyof typeof OUTS>({
  main: "sigmaC",
  outs: OUTS,
  descriptions: STRESS_QUANTITIES,
  extraLines: missingLimits,
});

export const STRESS = defineStress({
  name: "RC.STRESS",
  parameters: LOADED_RECTANGLE,
  compute: (input, options) => {
    const section = sectionOfRectangle(rectangleOf(input, options));
    return { state: serviceState(section, forcesOnRectangle(input), options, TOP_AND_BOTTOM) };
  },
});

export const SECTION_STRESS = defineStress({
  name: "RC.SEC.STRESS",
  parameters: LOADED_SECTION,
  compute: (input, options) => ({
    state: serviceState(input.section, forcesOnSection(input), options, FOUR_SIDES),
  }),
  mostCases: 100_000,
});
