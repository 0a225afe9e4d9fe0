import { RESISTANCE_CLAUSES } from "../../../core/codes/clauses/resistance";
import { noAnswer } from "../../../core/problems";
import { greatestMoment, utilisationAtConstantN } from "../../../core/resistance/capacity";
import { type ExponentCheck, exponentCheck } from "../../../core/resistance/exponent";
import { GhersiSurface } from "../../../core/resistance/ghersi";
import { type Check, checkRectangle, checkSection, loadsToCheck, worstOf } from "../../../core/resistance/method";
import { type BoundaryPoint, isZero, type Surface } from "../../../core/resistance/surface";
import { ultimateSurface } from "../../../core/resistance/ultimate";
import { type Direction, directionOfMoment, momentAlong } from "../../../core/section/direction";
import type { Forces, Section } from "../../../core/section/section";
import { passes } from "../../../core/utilisation";
import { RESISTANCE_QUANTITIES } from "../../../locale/quantities/resistance";
import type { Options } from "../../../notation/options/keys";
import { define, type Quantity } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, BENDING_MOMENT } from "../../parameters/common";
import { RECTANGLE, type RectangleInput, rectangleOf } from "../../parameters/rectangle";
import { SECTION } from "../../parameters/section";
import { type AtBoundary, BOUNDARY_OUTS, type State, stateAt } from "./state-outs";
import { methodClause, SURFACE_OUTS } from "./surface-outs";

const { none, axial, kNm } = UNITS;

class CheckedLoad implements AtBoundary {
  readonly surface: Surface;
  readonly load: Forces;
  readonly utilisation: number;
  private foundState: State | undefined;

  /** `sign` is −1 where the moments of a rectangle are to be shown negative. */
  constructor(
    check: Check,
    readonly sign: number,
    readonly byExponent?: ExponentCheck,
  ) {
    this.surface = check.surface;
    this.load = check.load;
    this.utilisation = check.utilisation;
  }

  get direction(): Direction {
    return directionOfMoment(this.load.Mx, this.load.My);
  }

  get M(): number {
    return momentAlong(this.load, this.direction);
  }

  get onRay(): BoundaryPoint | undefined {
    const hasRay = !this.byExponent && !isZero(this.load) && this.utilisation < Infinity;
    return hasRay ? this.surface.boundaryOn(this.load) : undefined;
  }

  get state(): State {
    if (this.foundState) return this.foundState;
    const { surface, onRay, direction, sign } = this;
    return (this.foundState = onRay ? stateAt(surface, onRay, { cos: sign * direction.cos, sin: direction.sin }) : {});
  }
}

function checkByExponent(section: Section, given: Forces, options: Options): CheckedLoad {
  const surface = ultimateSurface(section);
  const worst = worstOf(
    loadsToCheck(section, given, options).map((load) => ({
      surface,
      load,
      ...exponentCheck(section, surface, load, options.exponent),
    })),
  );
  return new CheckedLoad(worst, 1, worst);
}

function ratioFormula({ byExponent, onRay, M }: CheckedLoad): string | undefined {
  if (byExponent) return "(|{MxEd}|/{MxRd})^{exponent} + (|{MyEd}|/{MyRd})^{exponent}";
  return onRay && (M > 0 ? "{MEd}/{MRay}" : "{NEd}/{NRay}");
}

type Outs = Record<string, Quantity<CheckedLoad, unknown>>;

const LOAD_OUTS = {
  NEd: { unit: axial, value: ({ load }) => load.N },
  MEd: {
    unit: kNm,
    value: ({ M, sign }) => sign * M,
    clause: (_check, _input, { eMin, code }) =>
      eMin === "code" ? RESISTANCE_CLAUSES.leastEccentricity[code] : undefined,
  },
} satisfies Outs;

const BIAXIAL_OUTS = {
  MxEd: { unit: kNm, value: ({ load }) => load.Mx },
  MyEd: { unit: kNm, value: ({ load }) => load.My },
  MxRd: { unit: kNm, value: ({ byExponent }) => byExponent?.MxRd, clause: methodClause },
  MyRd: { unit: kNm, value: ({ byExponent }) => byExponent?.MyRd, clause: methodClause },
  exponent: { unit: none, value: ({ byExponent }) => byExponent?.exponent, clause: RESISTANCE_CLAUSES.biaxialExponent },
} satisfies Outs;

const RESULT_OUTS = {
  ...BOUNDARY_OUTS,
  NRay: { unit: axial, value: ({ onRay, load, utilisation }) => onRay && load.N / utilisation, clause: methodClause },
  MRay: {
    unit: kNm,
    value: ({ onRay, M, sign, utilisation }) => onRay && (sign * M) / utilisation,
    clause: methodClause,
  },
  MRd: {
    unit: kNm,
    value: ({ surface, load, direction, sign }) => sign * greatestMoment(surface, load.N, direction),
    clause: methodClause,
  },
  interaction: {
    unit: none,
    value({ surface, load, M }) {
      if (!(surface instanceof GhersiSurface) || surface.form !== "ghersi") return undefined;
      return 1 + (M - surface.momentAt(load.N)) / (surface.values.McMax + surface.values.MsMax);
    },
    clause: methodClause,
  },
  ratioN: {
    unit: none,
    value: ({ surface, load, M, direction }) => utilisationAtConstantN(surface, load.N, M, direction),
    formula: "{MEd}/{MRd}",
  },
  ratio: {
    unit: none,
    value({ utilisation }) {
      if (utilisation === Infinity) throw noAnswer("noSteel", "As");
      return utilisation;
    },
    clause: methodClause,
    formula: ratioFormula,
  },
  ok: { unit: none, value: ({ utilisation }) => passes(utilisation) },
} satisfies Outs;

const RECTANGLE_OUTS = { ...SURFACE_OUTS, ...LOAD_OUTS, ...RESULT_OUTS };
const SECTION_OUTS = { ...SURFACE_OUTS, ...LOAD_OUTS, ...BIAXIAL_OUTS, ...RESULT_OUTS };

type SectionInput = { section: Section; NEd: number; MxEd: number; MyEd: number };

export const CHECK = define<RectangleInput & { NEd: number; MEd: number }, CheckedLoad, keyof typeof RECTANGLE_OUTS>({
  name: "RC.CHECK",
  parameters: { ...RECTANGLE, NEd: AXIAL_FORCE, MEd: BENDING_MOMENT, d1: BAR_DEPTH },
  compute(input, options) {
    const check = checkRectangle(rectangleOf(input, options), input.NEd, input.MEd, options);
    return new CheckedLoad(check, check.load.Mx < 0 ? -1 : 1);
  },
  main: "ratio",
  outs: RECTANGLE_OUTS,
  descriptions: RESISTANCE_QUANTITIES,
});

export const SEC_CHECK = define<SectionInput, CheckedLoad, keyof typeof SECTION_OUTS>({
  name: "RC.SEC.CHECK",
  parameters: { section: SECTION, NEd: AXIAL_FORCE, MxEd: BENDING_MOMENT, MyEd: BENDING_MOMENT },
  compute({ section, NEd, MxEd, MyEd }, options) {
    const load = { N: NEd, Mx: MxEd, My: MyEd };
    // The formula needs a resistance at this N: where N fails alone, the true surface answers.
    if (options.method === "exponent" && ultimateSurface(section).utilisation({ N: NEd, Mx: 0, My: 0 }) < 1) {
      return checkByExponent(section, load, options);
    }
    return new CheckedLoad(checkSection(section, load, options), 1);
  },
  main: "ratio",
  outs: SECTION_OUTS,
  descriptions: RESISTANCE_QUANTITIES,
});
