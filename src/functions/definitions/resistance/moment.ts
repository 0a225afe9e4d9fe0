import { steelStress } from "../../../core/materials/steel";
import { leastMoment, resistanceAt } from "../../../core/resistance/capacity";
import { strainAt } from "../../../core/resistance/failure";
import { isUltimate, surfaceOfRectangle, surfaceOfSection } from "../../../core/resistance/method";
import { rectangleMoment } from "../../../core/resistance/rectangle-moment";
import type { BoundaryPoint, Surface } from "../../../core/resistance/surface";
import { UltimateSurface } from "../../../core/resistance/ultimate";
import { ABOUT_X, type Direction, directionOf, momentAlong } from "../../../core/section/direction";
import type { Rectangle } from "../../../core/section/rectangle";
import type { Section } from "../../../core/section/section";
import { RESISTANCE_QUANTITIES } from "../../../locale/quantities/resistance";
import type { Options } from "../../../notation/options/keys";
import { define, type Quantity, type Table } from "../../calling/definition";
import { noAnswer } from "../../calling/problems";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, DIRECTION } from "../../parameters/common";
import { RECTANGLE, type RectangleInput, rectangleOf } from "../../parameters/rectangle";
import { SECTION } from "../../parameters/section";
import { mostCasesByMethod } from "./limits";
import { type AtBoundary, BOUNDARY_OUTS, type State, stateAt } from "./state-outs";
import { methodClause, SURFACE_OUTS } from "./surface-outs";
import { TABLE_OUTS } from "./table-outs";

const { mm, MPa, permille, axial, kNm } = UNITS;

/** Nothing is solved until it is asked for, so that the axial limits are there even for an N beyond them. */
class MomentResistance implements AtBoundary {
  private foundSurface: Surface | undefined;
  private foundPoint: BoundaryPoint | undefined;
  private foundState: State | undefined;

  constructor(
    private readonly section: Section | Rectangle,
    readonly N: number,
    readonly direction: Direction,
    private readonly options: Options,
  ) {}

  get surface(): Surface {
    const { section, direction, options } = this;
    return (this.foundSurface ??=
      "shape" in section ? surfaceOfSection(section, direction, options) : surfaceOfRectangle(section, options));
  }

  get point(): BoundaryPoint {
    return (this.foundPoint ??= resistanceAt(this.surface, this.N, this.direction));
  }

  get state(): State {
    return (this.foundState ??= stateAt(this.surface, this.point, this.direction));
  }

  get MRd(): number {
    const { section, N, options } = this;
    const closedForm = "shape" in section || !isUltimate(options) ? NaN : rectangleMoment(section, N);
    return Number.isNaN(closedForm) ? momentAlong(this.point, this.direction) : closedForm;
  }
}

const STEPS = {
  ...SURFACE_OUTS,
  NEd: { unit: axial, value: ({ N }) => N },
  ...BOUNDARY_OUTS,
} satisfies Record<string, Quantity<MomentResistance, unknown>>;

const RESULTS = {
  MRdMin: { unit: kNm, value: ({ surface, N, direction }) => leastMoment(surface, N, direction), clause: methodClause },
  MRd: {
    unit: kNm,
    value: ({ MRd }) => MRd,
    clause: methodClause,
    formula: ({ state }) => (state.Mc === undefined ? undefined : "{Mc} + {Ms}"),
  },
} satisfies Record<string, Quantity<MomentResistance, unknown>>;

const RECTANGLE_OUTS = { ...STEPS, ...TABLE_OUTS, ...RESULTS };

/** Signs as in `epsS`, `sigmaS` and `Ns`. */
function barRows({ surface, point: { plane } }: MomentResistance): number[][] {
  if (!(plane && surface instanceof UltimateSurface && surface.section.bars.length)) {
    throw noAnswer("notApplicable", "out", { read: "bars" });
  }
  const { bars, steel } = surface.section;
  return bars.map((bar) => {
    const strain = strainAt(plane, bar);
    const stress = steelStress(steel, strain);
    return [bar.x, bar.y, -strain, -stress, stress * bar.area];
  });
}

const SECTION_OUTS = {
  ...STEPS,
  Mx: { unit: kNm, value: ({ MRd, direction }) => MRd * direction.cos },
  My: { unit: kNm, value: ({ MRd, direction }) => MRd * direction.sin },
  bars: { columns: [mm, mm, permille, MPa, axial], rows: barRows },
  ...RESULTS,
} satisfies Record<string, Quantity<MomentResistance, unknown> | Table<MomentResistance, unknown>>;

type SectionInput = { section: Section; NEd: number; angle: number };

export const MRD = define<RectangleInput & { NEd: number }, MomentResistance, keyof typeof RECTANGLE_OUTS>({
  name: "RC.MRD",
  parameters: { ...RECTANGLE, NEd: AXIAL_FORCE, d1: BAR_DEPTH },
  compute: (input, options) => new MomentResistance(rectangleOf(input, options), input.NEd, ABOUT_X, options),
  main: "MRd",
  outs: RECTANGLE_OUTS,
  descriptions: RESISTANCE_QUANTITIES,
  mostCases: mostCasesByMethod,
});

export const SEC_MRD = define<SectionInput, MomentResistance, keyof typeof SECTION_OUTS>({
  name: "RC.SEC.MRD",
  parameters: { section: SECTION, NEd: AXIAL_FORCE, angle: DIRECTION },
  compute: ({ section, NEd, angle }, options) => new MomentResistance(section, NEd, directionOf(angle), options),
  main: "MRd",
  outs: SECTION_OUTS,
  descriptions: RESISTANCE_QUANTITIES,
  mostCases: mostCasesByMethod,
});
