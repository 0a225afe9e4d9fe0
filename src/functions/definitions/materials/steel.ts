import { MATERIAL_CLAUSES as CLAUSES } from "../../../core/codes/clauses/materials";
import { MATERIAL_QUANTITIES } from "../../../locale/quantities/materials";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { STEEL } from "../../parameters/common";

const { none, MPa, permille } = UNITS;

export const STEEL_PROPERTIES = define({
  name: "RC.STEEL",
  parameters: { steel: STEEL },
  compute: ({ steel }) => steel,
  main: "fyd",
  outs: {
    fyk: { unit: MPa, value: (steel) => steel.fyk },
    gammaS: { unit: none, value: (steel) => steel.gammaS, clause: CLAUSES.steelDesignStrength },
    fyd: { unit: MPa, value: (steel) => steel.fyd, clause: CLAUSES.steelDesignStrength },
    Es: { unit: MPa, value: (steel) => steel.Es },
    epsYd: { unit: permille, value: (steel) => steel.epsYd, clause: CLAUSES.steelDiagram },
    epsUd: { unit: permille, value: (steel) => steel.epsUd, clause: CLAUSES.steelDiagram },
    sigmaAllow: { unit: MPa, value: (steel) => steel.sigmaAllow, clause: CLAUSES.allowableStress },
  },
  descriptions: MATERIAL_QUANTITIES,
});
