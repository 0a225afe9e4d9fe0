import { SERVICE_CLAUSES as CLAUSES } from "../../../core/codes/clauses/service";
import { axisAngle, type ElasticState, neutralAxisDepth } from "../../../core/service/elastic-state";
import { type Inertia, inertiaOf } from "../../../core/service/inertia";
import type { Options } from "../../../notation/options/keys";
import type { Quantity } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";

const { none, mm, mm2, mm4, kNm, axial, degrees } = UNITS;

export interface Solved {
  readonly state: ElasticState;
}

/** Quantities that read the result alone, so that a rectangle's function and its twin for any section share them. */
export type SharedOuts<Result> = Record<string, Quantity<Result, unknown>>;

/** N as a formula quotes it: positive in compression, whichever way the working shows it. */
export function compression({ sign }: Options): string {
  return sign === "tension" ? "(−{NEd})" : "{NEd}";
}

export function ofInertia(unit: Unit, read: (inertia: Inertia) => number | undefined): Quantity<Solved, unknown> {
  return { unit, value: ({ state }) => read(inertiaOf(state)) };
}

/** The formula of the stress plane at a depth, positive in compression. */
export function stressAtDepth({ state }: Solved, depth: string, options: Options): string {
  const { aboutNeutralAxis } = inertiaOf(state);
  if (aboutNeutralAxis) return `{Mn}·${depth ? `({x}−{${depth}})` : "{x}"}/{J}`;
  const mean = `${compression(options)}/{Aid}`;
  if (neutralAxisDepth(state) === undefined) return mean;
  return `${mean}+{Mn}·${depth ? `({dId}−{${depth}})` : "{dId}"}/{J}`;
}

export function steelStressFormula(solved: Solved, options: Options): string {
  const inPart = inertiaOf(solved.state).aboutNeutralAxis;
  return inPart ? "{n}·{Mn}·({d}−{x})/{J}" : `−{n}·(${stressAtDepth(solved, "d", options)})`;
}

/** The homogenised section, in the order of the working. */
export const SECTION_OUTS = {
  NEd: { unit: axial, value: ({ state }) => state.forces.N },
  n: { unit: none, value: ({ state }) => state.n, clause: CLAUSES.nMethod },
  axisAngle: { unit: degrees, value: ({ state }) => axisAngle(state) },
  x: { unit: mm, value: ({ state }) => neutralAxisDepth(state), clause: CLAUSES.nMethod },
  dG: ofInertia(mm, ({ dG }) => dG),
  dId: ofInertia(mm, ({ aboutNeutralAxis, dAxis }) => (aboutNeutralAxis ? undefined : dAxis)),
  Aid: ofInertia(mm2, ({ aboutNeutralAxis, Aid }) => (aboutNeutralAxis ? undefined : Aid)),
  Jc: ofInertia(mm4, ({ Jc }) => Jc),
  Js: ofInertia(mm4, ({ Js }) => Js),
  J: { ...ofInertia(mm4, ({ J }) => J), formula: "{Jc}+{n}·{Js}" },
} satisfies SharedOuts<Solved>;

/** What takes a load to the stress in the bars. */
export const LOAD_OUTS = {
  M: ofInertia(kNm, ({ M }) => M),
  Mn: {
    ...ofInertia(kNm, ({ Mn }) => Mn),
    formula: ({ state }, _input, options) =>
      `{M}+${compression(options)}·({${inertiaOf(state).aboutNeutralAxis ? "x" : "dId"}}−{dG})`,
  },
  d: ofInertia(mm, ({ d }) => d),
} satisfies SharedOuts<Solved>;
