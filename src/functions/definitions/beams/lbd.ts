import { anchorageOf } from "../../../core/anchorage/anchorage";
import { BEAM_CLAUSES as CLAUSES } from "../../../core/codes/clauses/beams";
import { DETAILING_QUANTITIES } from "../../../locale/quantities/beams";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { BRITTLE_CONCRETE, BRITTLE_STEEL, DIAMETER } from "../../parameters/common";
import { FYD } from "./web";

const { none, mm, MPa } = UNITS;

export const LBD = define({
  name: "RC.LBD",
  parameters: { phi: DIAMETER, fck: BRITTLE_CONCRETE, fyk: BRITTLE_STEEL },
  compute: ({ phi, fck, fyk }, options) => anchorageOf(phi, fck, fyk, options),
  main: "lbd",
  outs: {
    fyd: FYD,
    eta1: { unit: none, value: ({ eta1 }) => eta1, clause: CLAUSES.bondStrength },
    eta2: { unit: none, value: ({ eta2 }) => eta2, clause: CLAUSES.bondStrength },
    fbd: { unit: MPa, value: ({ fbd }) => fbd, clause: CLAUSES.bondStrength },
    lbRqd: { unit: mm, value: ({ lbRqd }) => lbRqd, clause: CLAUSES.anchorageLength },
    lbMin: { unit: mm, value: ({ lbMin }) => lbMin, clause: CLAUSES.anchorageLength },
    lbd: { unit: mm, value: ({ lbd }) => lbd, clause: CLAUSES.anchorageLength, formula: "max({lbRqd}; {lbMin})" },
    alpha6: { unit: none, value: ({ alpha6 }) => alpha6, clause: CLAUSES.lapLength },
    lap: { unit: mm, value: ({ lap }) => lap, clause: CLAUSES.lapLength },
    lbJoint: { unit: mm, value: ({ lbJoint }) => lbJoint, clause: CLAUSES.anchorageInSeismicJoint },
  },
  descriptions: DETAILING_QUANTITIES,
});
