import { FOOTING_CLAUSES as CLAUSES } from "../../../core/codes/clauses/footings";
import { outerPerimeter, punchingSteel, slabPunching } from "../../../core/footings/slab-punching";
import { checkUltimate } from "../../../core/ultimate-only";
import { passes } from "../../../core/utilisation";
import { SLAB_QUANTITIES } from "../../../locale/quantities/footings";
import { PURE_NUMBER } from "../../../notation/dimensions";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { BRITTLE_CONCRETE, SHEAR_FORCE, SIDE } from "../../parameters/common";
import { bounded, optional } from "../../parameters/kinds";

const { none, mm, mm2, MPa } = UNITS;

export const PUNCH = define({
  name: "RC.PUNCH",
  parameters: {
    c1: SIDE,
    c2: SIDE,
    d: SIDE,
    rho: optional(bounded(PURE_NUMBER, 0, 0.08), 0),
    fck: BRITTLE_CONCRETE,
    VEd: SHEAR_FORCE,
    beta: optional(bounded(PURE_NUMBER, 1, 10), undefined),
  },
  compute: (slab, options) => {
    checkUltimate(options);
    return slabPunching(slab, options);
  },
  main: "ratio",
  outs: {
    beta: {
      unit: none,
      value: ({ beta }) => beta,
      clause: (_, { beta }, { code }) => (beta ? undefined : CLAUSES.punchingPositionFactor[code]),
    },
    depth: { unit: mm, value: ({ depth }) => depth, clause: CLAUSES.punchingPerimeter },
    u1: { unit: mm, value: ({ u1 }) => u1, clause: CLAUSES.punchingPerimeter },
    vEd: { unit: MPa, value: ({ vEd }) => vEd, clause: CLAUSES.punchingStress },
    vRdc: { unit: MPa, value: ({ vRdc }) => vRdc, clause: CLAUSES.punchingResistance },
    u0: { unit: mm, value: ({ face }) => face?.u0, clause: CLAUSES.punchingAtColumnFace },
    vEd0: { unit: MPa, value: ({ face }) => face?.vEd, clause: CLAUSES.punchingAtColumnFace },
    vRdMax: { unit: MPa, value: ({ face }) => face?.vRdMax, clause: CLAUSES.punchingAtColumnFace },
    ratioFace: {
      unit: none,
      value: ({ face }) => face && face.vEd / face.vRdMax,
      clause: CLAUSES.punchingAtColumnFace,
    },
    ratio: { unit: none, value: ({ ratio }) => ratio },
    ok: { unit: none, value: ({ ratio }) => passes(ratio) },
    uOut: { unit: mm, value: outerPerimeter, clause: CLAUSES.punchingOuterPerimeter },
    fywd: {
      unit: MPa,
      value: (check, slab, options) => punchingSteel(slab, check, options).fywd,
      clause: CLAUSES.punchingSteelStress,
    },
    sr: {
      unit: mm,
      value: (check, slab, options) => punchingSteel(slab, check, options).layout?.sr,
      clause: CLAUSES.punchingReinforcementLayout,
    },
    Asw: {
      unit: mm2,
      value: (check, slab, options) => punchingSteel(slab, check, options).Asw,
      clause: CLAUSES.punchingReinforcement,
    },
    AswMin: {
      unit: mm2,
      value: (check, slab, options) => punchingSteel(slab, check, options).layout?.AswMin,
      clause: CLAUSES.leastPunchingReinforcement,
    },
    perimeters: {
      unit: none,
      value: (check, slab, options) => punchingSteel(slab, check, options).layout?.perimeters,
      clause: CLAUSES.punchingReinforcementLayout,
    },
  },
  descriptions: SLAB_QUANTITIES,
});
