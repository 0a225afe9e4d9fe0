import { noAnswer as coreNoAnswer } from "../../../core/problems";
import { contourCurve, domainCurve } from "../../../core/resistance/curves";
import { keyPoints } from "../../../core/resistance/key-points";
import { surfaceOfRectangle, surfaceOfSection } from "../../../core/resistance/method";
import { badInput, noAnswer } from "../../../core/resistance/problems";
import { UltimateSurface } from "../../../core/resistance/ultimate";
import { ABOUT_X, type Direction, directionOf } from "../../../core/section/direction";
import type { Section } from "../../../core/section/section";
import { RESISTANCE_QUANTITIES } from "../../../locale/quantities/resistance";
import { DEFAULT_CURVE_POINTS } from "../../../notation/options/section-keys";
import { define, type Table } from "../../calling/definition";
import { UNITS } from "../../calling/units";
import { AXIAL_FORCE, BAR_DEPTH, DIRECTION } from "../../parameters/common";
import { RECTANGLE, type RectangleInput, rectangleOf } from "../../parameters/rectangle";
import { SECTION } from "../../parameters/section";
import { type OnSurface, SURFACE_OUTS } from "./surface-outs";

const { axial, kNm } = UNITS;

interface InPlane extends OnSurface {
  readonly direction: Direction;
}

const DOMAIN_TABLES = {
  domain: {
    columns: [axial, kNm],
    rows: ({ surface, direction }, _input, { points = DEFAULT_CURVE_POINTS }) =>
      domainCurve(surface, direction, points),
  },
  key: {
    columns: [axial, kNm],
    rows({ surface, direction }) {
      if (!(surface instanceof UltimateSurface)) throw badInput("fieldsAreUltimate", "method");
      if (surface.section.bars.length === 0) throw coreNoAnswer("noSteel", "As");
      const missing = noAnswer("noKeyPoint", "angle");
      return keyPoints(surface.states, direction).map((point) => (point ? [...point] : [missing, missing]));
    },
  },
} satisfies Record<string, Table<InPlane, unknown>>;

const OUTS = { ...DOMAIN_TABLES, ...SURFACE_OUTS };

export const DOMAIN = define<RectangleInput, InPlane, keyof typeof OUTS>({
  name: "RC.DOMAIN",
  parameters: { ...RECTANGLE, d1: BAR_DEPTH },
  compute: (input, options) => ({
    surface: surfaceOfRectangle(rectangleOf(input, options), options),
    direction: ABOUT_X,
  }),
  main: "domain",
  outs: OUTS,
  descriptions: RESISTANCE_QUANTITIES,
});

export const SEC_DOMAIN = define<{ section: Section; angle: number }, InPlane, keyof typeof OUTS>({
  name: "RC.SEC.DOMAIN",
  parameters: { section: SECTION, angle: DIRECTION },
  compute({ section, angle }, options) {
    const direction = directionOf(angle);
    return { surface: surfaceOfSection(section, direction, options), direction };
  },
  main: "domain",
  outs: OUTS,
  descriptions: RESISTANCE_QUANTITIES,
});

export const SEC_MXMY = define({
  name: "RC.SEC.MXMY",
  parameters: { section: SECTION, NEd: AXIAL_FORCE },
  compute: ({ section }, options) => surfaceOfSection(section, ABOUT_X, options),
  main: "contour",
  outs: {
    contour: {
      columns: [kNm, kNm],
      rows: (surface, { NEd }, { points = DEFAULT_CURVE_POINTS }) => contourCurve(surface, NEd, points),
    },
  },
  descriptions: RESISTANCE_QUANTITIES,
});
