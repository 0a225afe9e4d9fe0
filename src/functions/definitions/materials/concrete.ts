import { bondStrength } from "../../../core/anchorage/anchorage";
import { BEAM_CLAUSES } from "../../../core/codes/clauses/beams";
import { MATERIAL_CLAUSES as CLAUSES } from "../../../core/codes/clauses/materials";
import { allowableConcreteStress, designConcrete, Ecm, fctd, fctk, fctm } from "../../../core/materials/concrete";
import { MATERIAL_QUANTITIES } from "../../../locale/quantities/materials";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { CONCRETE } from "../../parameters/common";

const { none, MPa, permille } = UNITS;

export const CONCRETE_PROPERTIES = define({
  name: "RC.CONCRETE",
  parameters: { concrete: CONCRETE },
  compute: ({ concrete }) => concrete,
  main: "fcd",
  outs: {
    fck: { unit: MPa, value: (concrete) => concrete.fck, clause: CLAUSES.concreteStrengths },
    Rck: { unit: MPa, value: (concrete) => concrete.Rck, clause: CLAUSES.concreteStrengths },
    fcm: { unit: MPa, value: (concrete) => concrete.fcm, clause: CLAUSES.concreteStrengths },
    alphaCc: { unit: none, value: (concrete) => concrete.alphaCc, clause: CLAUSES.concreteDesignStrength },
    gammaC: { unit: none, value: (concrete) => concrete.gammaC, clause: CLAUSES.concreteDesignStrength },
    fcd: { unit: MPa, value: (concrete) => concrete.fcd, clause: CLAUSES.concreteDesignStrength },
    fctm: { unit: MPa, value: fctm, clause: CLAUSES.concreteTensileStrength },
    fctk: { unit: MPa, value: fctk, clause: CLAUSES.concreteTensileStrength },
    fctd: {
      unit: MPa,
      value: ({ grade }, _input, options) => fctd(designConcrete(grade, options, "brittle")),
      clause: CLAUSES.concreteDesignTensileStrength,
    },
    fbd: {
      unit: MPa,
      value: ({ grade }, _input, options) => bondStrength(designConcrete(grade, options, "brittle")),
      clause: BEAM_CLAUSES.bondStrength,
    },
    Ecm: { unit: MPa, value: Ecm, clause: CLAUSES.concreteModulus },
    epsC2: { unit: permille, value: (concrete) => concrete.epsC2, clause: CLAUSES.concreteDiagram },
    epsCu: { unit: permille, value: (concrete) => concrete.epsCu, clause: CLAUSES.concreteDiagram },
    sigmaAllow: { unit: MPa, value: allowableConcreteStress, clause: CLAUSES.allowableStress },
  },
  descriptions: MATERIAL_QUANTITIES,
});
