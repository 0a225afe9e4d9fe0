import { FOOTING_CLAUSES as CLAUSES } from "../../../core/codes/clauses/footings";
import type { Clause } from "../../../core/codes/code";
import { type PadPunching, padPunching } from "../../../core/footings/pad-punching";
import type { Concrete } from "../../../core/materials/concrete";
import { checkUltimate } from "../../../core/ultimate-only";
import { passes } from "../../../core/utilisation";
import { PUNCHING_QUANTITIES } from "../../../locale/quantities/footings";
import type { Options } from "../../../notation/options/keys";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { BRITTLE_CONCRETE } from "../../parameters/common";
import { PAD, PAD_COLUMN, PAD_LOAD, PAD_STEEL, type ReinforcedPad, steelEachWay } from "./pad-input";

const { none, mm, kN, MPa } = UNITS;

type Input = ReinforcedPad & { readonly fck: Concrete };

/** That of whichever governs, the column's face or a perimeter. */
function clause({ governing, face }: PadPunching, _: Input, { code }: Options): Clause | undefined {
  return governing === face ? CLAUSES.punchingAtColumnFace[code] : CLAUSES.padPunching[code];
}

export const FOOT_PUNCH = define({
  name: "RC.FOOT.PUNCH",
  parameters: { ...PAD, ...PAD_COLUMN, fck: BRITTLE_CONCRETE, ...PAD_LOAD, ...PAD_STEEL },
  compute: (pad, options) => {
    checkUltimate(options);
    return padPunching(pad, pad.fck, steelEachWay(pad), options);
  },
  main: "ratio",
  outs: {
    depth: { unit: mm, value: ({ depth }) => depth, clause: CLAUSES.punchingPerimeter },
    rho: { unit: none, value: ({ rho }) => rho, clause: CLAUSES.punchingResistance },
    vRdc: { unit: MPa, value: ({ vRdc }) => vRdc, clause: CLAUSES.punchingResistance },
    vRdMax: { unit: MPa, value: ({ face }) => face?.vRd, clause: CLAUSES.punchingAtColumnFace },
    ratioFace: { unit: none, value: ({ face }) => face?.ratio, clause: CLAUSES.punchingAtColumnFace },
    a: { unit: mm, value: ({ governing }) => governing.a, clause },
    u: { unit: mm, value: ({ governing }) => governing.u, clause },
    VEd: { unit: kN, value: ({ governing }) => governing.VEd, clause },
    beta: {
      unit: none,
      value: ({ governing: { effective, VEd } }) => (effective === 0 ? 1 : effective / VEd),
      clause: CLAUSES.padPunchingMomentFactor,
    },
    vLim: { unit: MPa, value: ({ governing }) => governing.vRd, clause },
    VRd: { unit: kN, value: ({ governing }) => governing.VRd, clause, formula: "{vLim}·{u}·{depth}" },
    ratio: { unit: none, value: ({ governing }) => governing.ratio, clause },
    ok: { unit: none, value: ({ governing }) => passes(governing.ratio) },
  },
  descriptions: PUNCHING_QUANTITIES,
  mostCases: 2_000,
});
