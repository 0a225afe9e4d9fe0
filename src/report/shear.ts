import { sumOf } from "../core/numeric/lists";
import { type Bar, steelArea } from "../core/section/section";
import { UNITS } from "../functions/calling/units";
import type { WorkingLine } from "../functions/calling/working";
import { Refusal, working } from "../functions/evaluate";
import { RESISTANCE_QUANTITIES } from "../locale/quantities/resistance";
import { SHEAR_WORDS as WORDS } from "../locale/report/checks";
import { lineOf, type NumericLine } from "./maths/formula";
import type { Check, Load, Member } from "./subject";
import { say } from "./text";
import { governingOf, isRated } from "./verdicts";

type Face = "bottom" | "top";

interface Web {
  readonly b: number;
  readonly h: number;
}

/** A rectangle, or the web of a flanged section: both have their origin at mid-depth. */
function webOf({ profile }: Member): Web | undefined {
  return "b" in profile && profile.kind !== "box" ? profile : undefined;
}

function barsNear(face: Face, { section }: Member): Bar[] {
  // A bar at mid-depth, give or take rounding, belongs to neither half.
  return section.bars.filter(({ y }) => (face === "top" ? y : -y) > 1e-6);
}

function checkOn(face: Face, { b, h }: Web, load: Load, member: Member): Check {
  const { language, input, stirrups, section } = member;
  const bars = barsNear(face, member);
  const As = steelArea(bars);
  const d1 = h / 2 - sumOf(bars, ({ area, y }) => area * Math.abs(y)) / As;
  // The functions take the mean stress over b·h, so the web is given its own share of N.
  const N = load.N * ((b * h) / section.shape.area);
  const options = `${input.options}; lang=${language}`;
  const lines = stirrups
    ? working("RC.VRD", b, h, stirrups, input.concrete, input.steel, N, d1, options)
    : working("RC.VRDC", b, h, As, input.concrete, N, d1, options);
  if (lines instanceof Refusal) return { kind: "shear", load, ratio: lines.message, lines: [] };

  const resistance = lineOf(lines, stirrups ? "VRd" : "VRdc") as NumericLine;
  const VEd = Math.abs(load.V ?? 0);
  const ratio = VEd / resistance.value;
  const comparison: WorkingLine[] = [
    { symbol: "VEd", value: VEd, unit: UNITS.kN, description: WORDS.VEd[language], clause: "" },
    {
      symbol: "ratio",
      value: ratio,
      unit: UNITS.none,
      description: RESISTANCE_QUANTITIES.ratio[language],
      clause: resistance.clause,
      formula: `{VEd}/{${resistance.symbol}}`,
    },
  ];
  const premise = [
    stirrups ? WORDS.withStirrups : WORDS.withoutStirrups,
    ...(load.Mx === 0 ? [WORDS.noMoment] : []),
    WORDS.tensionSteel,
    ...(member.profile.kind !== "rectangle" ? [WORDS.webAlone] : []),
  ].flatMap((words) => [...say(words, language, { stirrups, As, d1, face: WORDS[face][language] }), { text: " " }]);
  return { kind: "shear", load, ratio, lines: [...lines, ...comparison], premise };
}

function shearCheck(load: Load, member: Member): Check {
  const notMade = (why: keyof typeof WORDS): Check => ({
    kind: "shear",
    load,
    ratio: WORDS[why][member.language],
    lines: [],
  });
  const web = webOf(member);
  if (!web) return notMade("noWeb");
  const stretched: Face[] = load.Mx === 0 ? ["bottom", "top"] : [load.Mx > 0 ? "bottom" : "top"];
  const checks = stretched
    .filter((face) => barsNear(face, member).length > 0)
    .map((face) => checkOn(face, web, load, member));
  return checks.find((check) => !isRated(check)) ?? governingOf(checks) ?? notMade("noTensionSteel");
}

/** For each ULS load that has a shear: by RC.VRD where there are stirrups, and by RC.VRDC where there are none. */
export function shearChecks(member: Member): Check[] {
  return member.loads
    .filter(({ combination, V }) => combination === "uls" && V)
    .map((load) => shearCheck(load, member));
}
