import type { CombinationSettings } from "../../../core/actions/combination";
import { ACTION_CLAUSES } from "../../../core/codes/clauses/actions";
import type { LoadedPad } from "../../../core/footings/pad";
import {
  type Contact,
  contactOf,
  contactShare,
  cornerPressure,
  designWeight,
  overturning,
} from "../../../core/footings/soil";
import { passes } from "../../../core/utilisation";
import { PAD_QUANTITIES } from "../../../locale/quantities/footings";
import type { Options } from "../../../notation/options/keys";
import { define } from "../../calling/definition";
import { noAnswer } from "../../calling/problems";
import { UNITS } from "../../calling/units";
import { PAD, PAD_LOAD } from "./pad-input";

const { none, mm, kN, MPa } = UNITS;

/** Solved only when it is asked for, so that a pad that overturns still says by how much. */
type LazyContact = () => Contact;

/** It may lie outside the base. A pad that is pulled off the soil has none. */
function eccentricity(M: number, pad: LoadedPad, settings: CombinationSettings): number | undefined {
  const N = pad.NEd + designWeight(pad, settings);
  return N < 0 ? undefined : M && Math.abs(M) / N;
}

function lightPressure(pad: LoadedPad, settings: CombinationSettings): number {
  return cornerPressure(pad, contactOf(pad, "favourable", settings), 1);
}

/** Far off centre the lighter pad presses harder, so the check takes both weights. */
function utilisation(contact: LazyContact, pad: LoadedPad, options: Options): number {
  if (options.soil === undefined) throw noAnswer("blank", "soil");
  const tipping = overturning(pad, options);
  if (!passes(tipping)) return tipping;
  return Math.max(Math.max(cornerPressure(pad, contact(), 1), lightPressure(pad, options)) / options.soil, tipping);
}

export const FOOT_SOIL = define({
  name: "RC.FOOT.SOIL",
  parameters: { ...PAD, ...PAD_LOAD },
  compute: (pad, options): LazyContact => {
    let contact: Contact | undefined;
    return () => (contact ??= contactOf(pad, "unfavourable", options));
  },
  main: "sigmaMax",
  outs: {
    weight: { unit: kN, value: (_, pad, options) => designWeight(pad, options), clause: ACTION_CLAUSES.loadFactors },
    eB: { unit: mm, value: (_, pad, options) => eccentricity(pad.MB, pad, options) },
    eL: { unit: mm, value: (_, pad, options) => eccentricity(pad.ML, pad, options) },
    e: { unit: mm, value: (_, pad, options) => eccentricity(Math.hypot(pad.MB, pad.ML), pad, options) },
    contact: { unit: none, value: (contact, pad) => contactShare(pad, contact()) },
    sigmaMin: { unit: MPa, value: (contact, pad) => cornerPressure(pad, contact(), -1) },
    sigmaMax: { unit: MPa, value: (contact, pad) => cornerPressure(pad, contact(), 1) },
    sigmaMaxLight: { unit: MPa, value: (_, pad, options) => lightPressure(pad, options) },
    overturning: {
      unit: none,
      value: (_, pad, options) => overturning(pad, options),
      clause: ACTION_CLAUSES.loadFactors,
    },
    ratio: { unit: none, value: utilisation },
    ok: { unit: none, value: (contact, pad, options) => passes(utilisation(contact, pad, options)) },
  },
  descriptions: PAD_QUANTITIES,
  mostCases: 50_000,
});
