import { envelopeTable } from "../../../core/actions/envelope-table";
import { type AnalysedSpan, type AnalysedSupport, analyseFrame, type FrameAnalysis } from "../../../core/actions/frame";
import { FOOT_OVER_HEAD } from "../../../core/actions/support-forces";
import { ACTION_CLAUSES as CLAUSES } from "../../../core/codes/clauses/actions";
import type { CodeName } from "../../../core/codes/code";
import { FRAME_QUANTITIES } from "../../../locale/quantities/actions";
import { DEFAULT_CURVE_POINTS } from "../../../notation/options/section-keys";
import { define, type ExtraLine, type Table } from "../../calling/definition";
import { type Unit, UNITS } from "../../calling/units";
import { FRAME_PARAMETERS, type FrameInput, frameOf } from "./frame-input";

const { none, mm, kN, axial, kNm, kNPerM } = UNITS;

/** A result with a row for each span, or for each support. */
interface ByMember extends Table<FrameAnalysis, FrameInput> {
  readonly values: (analysis: FrameAnalysis) => number[];
}

function byMember(unit: Unit, values: ByMember["values"]): ByMember {
  return { columns: [unit], values, rows: (analysis) => values(analysis).map((value) => [value]) };
}

function bySpan(unit: Unit, value: (span: AnalysedSpan) => number): ByMember {
  return byMember(unit, ({ spans }) => spans.map(value));
}

function bySupport(unit: Unit, value: (support: AnalysedSupport) => number): ByMember {
  return byMember(unit, ({ supports }) => supports.map(value));
}

const MEMBER_OUTS = {
  qMin: bySpan(kNPerM, ({ qMin }) => qMin),
  qMax: bySpan(kNPerM, ({ qMax }) => qMax),
  Mleft: bySpan(kNm, ({ envelope }) => envelope.moment(0, -1)),
  Mright: bySpan(kNm, ({ envelope }) => envelope.moment(envelope.length, -1)),
  Mspan: bySpan(kNm, ({ envelope }) => envelope.moment(envelope.peakPlace(), 1)),
  xSpan: bySpan(mm, ({ start, envelope }) => start + envelope.peakPlace()),
  Vleft: bySpan(kN, ({ envelope }) => envelope.greatestShearSize(0)),
  Vright: bySpan(kN, ({ envelope }) => envelope.greatestShearSize(envelope.length)),
  VleftMin: bySpan(kN, ({ envelope }) => envelope.leastShearSize(0)),
  VrightMin: bySpan(kN, ({ envelope }) => envelope.leastShearSize(envelope.length)),
  N: bySupport(axial, ({ greatestN }) => greatestN.N),
  MwithN: bySupport(kNm, ({ greatestN }) => greatestN.M),
  M01withN: bySupport(kNm, ({ greatestN }) => FOOT_OVER_HEAD * greatestN.M),
  Mcol: bySupport(kNm, ({ greatestM }) => greatestM.M),
  NwithM: bySupport(axial, ({ greatestM }) => greatestM.N),
  M01withM: bySupport(kNm, ({ greatestM }) => FOOT_OVER_HEAD * greatestM.M),
  Nmin: bySupport(axial, ({ leastN }) => leastN.N),
  MwithNmin: bySupport(kNm, ({ leastN }) => leastN.M),
  M01withNmin: bySupport(kNm, ({ leastN }) => FOOT_OVER_HEAD * leastN.M),
  Wcol: bySupport(axial, ({ weight }) => weight),
};

/** `Mleft[2]` is that of the second span. */
function memberLines(analysis: FrameAnalysis, code: CodeName): ExtraLine[] {
  return Object.entries(MEMBER_OUTS).flatMap(([symbol, { columns, values }]) =>
    values(analysis).map((value, i) => ({
      symbol: `${symbol}[${i + 1}]`,
      value,
      unit: columns[0],
      description: FRAME_QUANTITIES[symbol as keyof typeof MEMBER_OUTS],
      clause: columns[0] === kNPerM ? CLAUSES.loadCombination[code] : undefined,
    })),
  );
}

export const FRAME = define({
  name: "RC.FRAME",
  parameters: FRAME_PARAMETERS,
  compute: (input: FrameInput, options) => analyseFrame(...frameOf(input), options),
  main: "envelope",
  outs: {
    envelope: {
      columns: [mm, kNm, kNm, kN, kN],
      rows: ({ spans }, _, { points = DEFAULT_CURVE_POINTS }) => envelopeTable(spans, points),
    },
    ...MEMBER_OUTS,
    delta: {
      unit: none,
      value: ({ delta }) => delta,
      clause: ({ delta }, _, { code }) => (delta < 1 ? CLAUSES.redistributionInFrames[code] : undefined),
    },
  },
  extraLines: (analysis, _, { code }) => memberLines(analysis, code),
  descriptions: FRAME_QUANTITIES,
});
