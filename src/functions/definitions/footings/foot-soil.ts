import type { CombinationSettings } from "../../../core/actions/combination";
import { ACTION_CLAUSES } from "../../../core/codes/clauses/actions";
import type { LoadedPad } from "../../../core/footings/pad";
import { type Contact, contactOf, contactShare, cornerPressure, overturning } from "../../../core/footings/soil";
import { passes } from "../../../core/utilisation";
import { PAD_QUANTITIES } from "../../../locale/quantities/footings";
import type { Options } from "../../../notation/options/keys";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { PAD, PAD_LOAD } from "./pad-input";

const { none, mm, kN, MPa } = UNITS;

/** Solved only when it is asked for, so that a pad that overturns still says by how much. */
type LazyContact = () => Contact;

function weightOf({ ownPressure }: Contact, { B, L }: LoadedPad): number {
  return ownPressure * B * L;
}

function eccentricity(M: number, contact: Contact, pad: LoadedPad): number {
  return M && Math.abs(M) / (pad.NEd + weightOf(contact, pad));
}

function lightPressure(pad: LoadedPad, settings: CombinationSettings): number {
  return cornerPressure(pad, contactOf(pad, "favourable", settings), 1);
}

/** Far off centre the lighter pad presses harder, so the check takes both weights. */
function utilisation(contact: LazyContact, pad: LoadedPad, options: Options): number | undefined {
  if (options.soil === undefined) return undefined;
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
    weight: { unit: kN, value: (contact, pad) => weightOf(contact(), pad), clause: ACTION_CLAUSES.loadFactors },
    eB: { unit: mm, value: (contact, pad) => eccentricity(pad.MB, contact(), pad) },
    eL: { unit: mm, value: (contact, pad) => eccentricity(pad.ML, contact(), pad) },
    e: { unit: mm, value: (contact, pad) => eccentricity(Math.hypot(pad.MB, pad.ML), contact(), pad) },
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
    ok: {
      unit: none,
      value: (contact, pad, options) => {
        const ratio = utilisation(contact, pad, options);
        return ratio === undefined ? undefined : passes(ratio);
      },
    },
  },
  descriptions: PAD_QUANTITIES,
  mostCases: 50_000,
});
