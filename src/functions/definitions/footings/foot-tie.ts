import { MATERIAL_CLAUSES } from "../../../core/codes/clauses/materials";
import { rigidHeight } from "../../../core/footings/pad";
import { tieForces, type Ties } from "../../../core/footings/tie";
import { noAnswer } from "../../../core/problems";
import { passes } from "../../../core/utilisation";
import { TIE_QUANTITIES } from "../../../locale/quantities/footings";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { BRITTLE_STEEL } from "../../parameters/common";
import { PAD, PAD_COLUMN, PAD_LOAD, PAD_STEEL, steelEachWay } from "./pad-input";

const { none, mm, mm2, kN, MPa } = UNITS;

interface Design extends Ties {
  readonly hMin: number;
  /** The stress at which the bars may work. */
  readonly limit: number;
  readonly provided: readonly [number, number];
}

function providedSteel({ provided }: Design): readonly [number, number] {
  if (provided[0] === 0) throw noAnswer("noSteel", "As");
  return provided;
}

/** In the worse direction. */
function barStress(design: Design): number {
  const [alongB, alongL] = providedSteel(design);
  return Math.max(design.FB / alongB, design.FL / alongL);
}

export const FOOT_TIE = define({
  name: "RC.FOOT.TIE",
  parameters: { ...PAD, ...PAD_COLUMN, fyk: BRITTLE_STEEL, ...PAD_LOAD, ...PAD_STEEL },
  compute: (pad, options): Design => ({
    ...tieForces(pad, options),
    hMin: Math.max(rigidHeight(pad.B, pad.cB), rigidHeight(pad.L, pad.cL)),
    limit:
      (options.stressFactor ?? 1) *
      (options.method === "allowable" ? (options.sigmaS ?? pad.fyk.sigmaAllow) : pad.fyk.fyd),
    provided: steelEachWay(pad),
  }),
  main: "AsB",
  outs: {
    d: { unit: mm, value: ({ d }) => d },
    hMin: { unit: mm, value: ({ hMin }) => hMin },
    rigid: { unit: none, value: ({ hMin }, { H }) => passes(hMin / H) },
    F: { unit: kN, value: ({ FB }) => FB },
    FL: { unit: kN, value: ({ FL }) => FL },
    sigmaLim: {
      unit: MPa,
      value: ({ limit }) => limit,
      clause: (_, __, { method, code }) =>
        MATERIAL_CLAUSES[method === "allowable" ? "allowableStress" : "steelDesignStrength"][code],
    },
    AsB: { unit: mm2, value: ({ FB, limit }) => FB / limit, formula: "{F}/{sigmaLim}" },
    AsL: { unit: mm2, value: ({ FL, limit }) => FL / limit, formula: "{FL}/{sigmaLim}" },
    FRd: { unit: kN, value: (design) => providedSteel(design)[0] * design.limit },
    FRdL: { unit: kN, value: (design) => providedSteel(design)[1] * design.limit },
    sigmaS: { unit: MPa, value: barStress },
    ratio: { unit: none, value: (design) => barStress(design) / design.limit, formula: "{sigmaS}/{sigmaLim}" },
    ok: { unit: none, value: (design) => passes(barStress(design) / design.limit) },
  },
  descriptions: TIE_QUANTITIES,
  mostCases: 50_000,
});
