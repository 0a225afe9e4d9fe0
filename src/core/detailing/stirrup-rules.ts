import { BEAM_DETAILING } from "../codes/beam-detailing";
import { BEAM_CLAUSES as CLAUSES } from "../codes/clauses/beams";
import type { Steel } from "../materials/steel";
import type { Stirrups } from "../section/reinforcement";
import type { Web } from "../shear/web";
import { type Amount, atLeast, atMost, derived, type Rule } from "./rule";
import { seismicOf, type SeismicSettings } from "./seismic";

export type StirrupRuleName =
  "AswMin" | "pitch" | "legGap" | "tiePitch" | "hoopDiameter" | "hoopPitch" | "hoopPitchByBar" | "hoopPitchByHoop";

export interface StirrupContext {
  readonly web: Web;
  readonly steel: Steel;
  readonly settings: SeismicSettings;
  /** The least diameter among the longitudinal bars. */
  readonly leastBar: Amount;
  /** The same among the compression bars that count in the resistance, if there are any. */
  readonly leastCompressedBar: Amount | undefined;
}

const UNKNOWN = { lacks: "stirrups" };

function hoopRules({ web, settings, leastBar }: StirrupContext, phi: Amount, pitch: Amount): Rule<StirrupRuleName>[] {
  const seismic = seismicOf(BEAM_DETAILING[web.code].seismic, settings);
  if (!seismic?.critical) return [];
  const { hoopPitch, hoopPitchOverBar } = seismic.rules;
  const clause = CLAUSES.seismicBeamHoops[web.code];
  const byBar = derived(leastBar, (bar) => hoopPitchOverBar * bar);
  const byHoop = derived(phi, (hoop) => 24 * hoop);
  return [
    atLeast("hoopDiameter", phi, 6, clause),
    atMost("hoopPitch", pitch, hoopPitch(web), clause),
    atMost("hoopPitchByBar", pitch, byBar, clause),
    atMost("hoopPitchByHoop", pitch, byHoop, clause),
  ];
}

/** The rules for a beam's stirrups, which are those of the web's shear code. */
export function stirrupRules(context: StirrupContext, stirrups: Stirrups | undefined): Rule<StirrupRuleName>[] {
  const { web, steel, leastCompressedBar } = context;
  const { AswMin, pitchMax, legGapMax, pitchOverBar } = BEAM_DETAILING[web.code];
  const { phi, pitch, legs } = stirrups?.layout ?? { phi: UNKNOWN, pitch: UNKNOWN, legs: UNKNOWN };
  const clause = CLAUSES.leastStirrups[web.code];
  const rules: Rule<StirrupRuleName>[] = [
    atLeast("AswMin", stirrups?.areaPerLength ?? UNKNOWN, AswMin(web, steel), clause),
    atMost("pitch", pitch, pitchMax(web), clause),
  ];
  if (legGapMax) {
    // The outer legs are taken midway between the faces and the corner bars' centres.
    const gap = derived(legs, (count) => Math.max(web.b - (web.h - web.d), 0) / Math.max(count - 1, 1));
    rules.push(atMost("legGap", gap, legGapMax(web), clause));
  }
  if (pitchOverBar && leastCompressedBar !== undefined) {
    const most = derived(leastCompressedBar, (bar) => pitchOverBar * bar);
    rules.push(atMost("tiePitch", pitch, most, CLAUSES.tiesOfCompressionBars[web.code]));
  }
  return [...rules, ...hoopRules(context, phi, pitch)];
}
