import { unitWeight } from "../../../core/actions/combination";
import { SERVICE_CLAUSES as CLAUSES } from "../../../core/codes/clauses/service";
import { SPAN_OVER_SAG } from "../../../core/codes/deflection";
import { type Deflection, deflection } from "../../../core/service/deflection";
import { type SpanDepth, spanDepth } from "../../../core/service/span-depth";
import { passes } from "../../../core/utilisation";
import { DEFLECTION_QUANTITIES } from "../../../locale/quantities/service";
import { LINE_LOAD } from "../../../notation/dimensions";
import { define } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { bounded, optional } from "../../parameters/kinds";
import { checkNotCentimetres, MEMBER_LENGTH } from "../../parameters/member-length";
import { SECTION } from "../../parameters/section";

const { none, mm, mm4, MPa, kNm, kNPerM } = UNITS;

interface Result extends Deflection {
  readonly limit: number;
  slenderness(): SpanDepth;
}

function utilisation({ deflection, limit }: Result): number {
  return Math.abs(deflection) / limit;
}

export const DEFLECTION = define({
  name: "RC.DEFLECTION",
  parameters: { section: SECTION, span: MEMBER_LENGTH, q: optional(bounded(LINE_LOAD, -1e6, 1e6), 0) },
  compute: ({ section, span, q }, options): Result => {
    const { support = "simple", creep = 2.5 } = options;
    checkNotCentimetres("span", span, { shape: section.shape, isCantilever: support === "cantilever" });
    const { length } = span;
    const result = deflection(section, length, q + unitWeight(options) * section.shape.area, support, creep);
    return {
      ...result,
      limit: length / SPAN_OVER_SAG,
      slenderness: () => spanDepth(section, length, support, result.sense),
    };
  },
  mostCases: 10_000,
  main: "deflection",
  outs: {
    q: { unit: kNPerM, value: ({ q }) => q },
    creep: { unit: none, value: ({ creep }) => creep },
    EcEff: { unit: MPa, value: ({ EcEff }) => EcEff, clause: CLAUSES.deflection },
    n: { unit: none, value: ({ n }) => n },
    Mspan: { unit: kNm, value: ({ Mspan }) => Mspan },
    Msupport: { unit: kNm, value: ({ Msupport }) => Msupport },
    Mcr: { unit: kNm, value: ({ bending }) => bending.Mcr, clause: CLAUSES.deflection },
    J1: { unit: mm4, value: ({ bending }) => bending.J1 },
    J2: { unit: mm4, value: ({ bending }) => bending.J2 },
    zeta: { unit: none, value: ({ zeta }) => zeta, clause: CLAUSES.deflection },
    deflection: { unit: mm, value: ({ deflection }) => deflection, clause: CLAUSES.deflection },
    deflectionLim: { unit: mm, value: ({ limit }) => limit, clause: CLAUSES.deflectionLimit },
    ratio: { unit: none, value: utilisation, formula: "|{deflection}|/{deflectionLim}" },
    ok: { unit: none, value: (result) => passes(utilisation(result)) },
    rho: { unit: none, value: ({ slenderness }) => slenderness().rho },
    rho1: { unit: none, value: ({ slenderness }) => slenderness().rho1 },
    spanDepth: { unit: none, value: ({ slenderness }) => slenderness().ratio },
    spanDepthLimit: { unit: none, value: ({ slenderness }) => slenderness().limit, clause: CLAUSES.spanDepthLimit },
  },
  descriptions: DEFLECTION_QUANTITIES,
});
