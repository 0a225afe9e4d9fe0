import { MATERIAL_CLAUSES } from "../../../core/codes/clauses/materials";
import { SERVICE_CLAUSES as CLAUSES } from "../../../core/codes/clauses/service";
import { SERVICE_RULES } from "../../../core/codes/service";
import { fctm } from "../../../core/materials/concrete";
import { sectionOfRectangle } from "../../../core/section/rectangle";
import { type CrackingMoment, crackingMoment, formationStress } from "../../../core/service/cracking-moment";
import { inertiaOf } from "../../../core/service/inertia";
import { MCR_QUANTITIES } from "../../../locale/quantities/service";
import type { Options } from "../../../notation/options/keys";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, DIRECTION } from "../../parameters/common";
import { RECTANGLE, rectangleOf } from "../../parameters/rectangle";
import { SECTION } from "../../parameters/section";
import { compression, ofInertia, SECTION_OUTS, type SharedOuts, type Solved } from "./state-outs";
import { twins } from "./twins";

const { none, mm, MPa, kNm } = UNITS;

export const TENSILE_OUTS = {
  fctm: {
    unit: MPa,
    value: ({ state }) => fctm(state.section.concrete),
    clause: MATERIAL_CLAUSES.concreteTensileStrength,
  },
  fct: {
    unit: MPa,
    value: ({ state }) => formationStress(state.section.concrete),
    clause: CLAUSES.crackFormation,
    formula: (_solved, _input, { code }) => `{fctm}/${SERVICE_RULES[code].formationDivisor}`.replace(/\/1$/, ""),
  },
} satisfies SharedOuts<Solved>;

/** The cosine of the angle between the moment and the neutral axis, where they are not in line. */
function skewOf({ Mcr, state }: CrackingMoment): number | undefined {
  const cosine = inertiaOf(state).M / Mcr;
  return Math.abs(cosine - 1) > 1e-9 ? cosine : undefined;
}

function crackingFormula(result: CrackingMoment, _input: unknown, options: Options): string {
  const N = compression(options);
  const aboutAxis = result.state.forces.N
    ? `({fct}/{nt}+${N}/{Aid})·{J}/({h}−{dId})−${N}·({dId}−{dG})`
    : "{fct}/{nt}·{J}/({h}−{x})";
  return skewOf(result) === undefined ? aboutAxis : `(${aboutAxis})/{skew}`;
}

const OUTS = {
  ...TENSILE_OUTS,
  nt: { unit: none, value: ({ state }) => state.nt },
  ...SECTION_OUTS,
  h: ofInertia(mm, ({ h }) => h),
  skew: { unit: none, value: skewOf },
  Mcr: { unit: kNm, value: ({ Mcr }) => Mcr, clause: CLAUSES.crackFormation, formula: crackingFormula },
} satisfies SharedOuts<CrackingMoment>;

const defineCrackingMoment = twins<CrackingMoment, keyof typeof OUTS>({
  main: "Mcr",
  outs: OUTS,
  descriptions: MCR_QUANTITIES,
  mostCases: 50_000,
});

export const CRACKING_MOMENT = defineCrackingMoment({
  name: "RC.MCR",
  parameters: { ...RECTANGLE, NEd: AXIAL_FORCE, d1: BAR_DEPTH },
  compute: (input, options) => crackingMoment(sectionOfRectangle(rectangleOf(input, options)), input.NEd, 0, options),
});

export const SECTION_CRACKING_MOMENT = defineCrackingMoment({
  name: "RC.SEC.MCR",
  parameters: { section: SECTION, NEd: AXIAL_FORCE, angle: DIRECTION },
  compute: ({ section, NEd, angle }, options) => crackingMoment(section, NEd, angle, options),
});
