import { designSteel } from "../../../core/materials/steel";
import { Problem } from "../../../core/problem";
import { type BarLayout, geometryOf } from "../../../core/section/layout";
import type { Profile } from "../../../core/section/profile";
import { SECTION_QUANTITIES } from "../../../locale/quantities/sections";
import type { Grid } from "../../../notation/cell";
import { readConcreteGrade, readSteelGrade } from "../../../notation/grades";
import { DEFAULT_OPTIONS } from "../../../notation/options/keys";
import { orProblem } from "../../../notation/problems";
import { readBarLayouts } from "../../../notation/section/layout-text";
import { badInput } from "../../../notation/section/problems";
import { readBarRange, readVertexRange } from "../../../notation/section/ranges";
import { sectionText } from "../../../notation/section/section-text";
import { readProfile } from "../../../notation/section/shape-text";
import { type CellParameter, define, type RangeParameter } from "../../calling/definition";
import { LONGEST_TEXT } from "../../calling/limits";
import { UNITS } from "../../calling/units";
import { optional, required } from "../../parameters/kinds";

/** Room for blank rows below the longest list of vertices or bars. */
const MOST_COORDINATE_CELLS = 30_000;

/** Texts broadcast: one column of them, or a block whose first row holds one. Any other range is of coordinates. */
function textsOrCoordinates<T>(parameter: CellParameter<T>, readRange: (grid: Grid) => T): RangeParameter<T> {
  const isText = (cell: unknown): boolean =>
    typeof cell === "string" &&
    /[1-9]/.test(cell) &&
    !(orProblem(() => parameter.read(cell, DEFAULT_OPTIONS)) instanceof Problem);
  return {
    readRange,
    mostCells: MOST_COORDINATE_CELLS,
    each: { parameter, when: ([first]) => first.length === 1 || first.some(isText) },
  };
}

const SHAPE = textsOrCoordinates<Profile>(
  required((cell) => readProfile(String(cell))),
  readVertexRange,
);

const BARS = textsOrCoordinates<readonly BarLayout[]>(
  optional((cell) => readBarLayouts(String(cell)), []),
  readBarRange,
);

export const SECTION_TEXT = define({
  name: "RC.SECTION",
  parameters: {
    shape: SHAPE,
    bars: BARS,
    concrete: required((cell) => readConcreteGrade(cell)),
    steel: required((cell) => readSteelGrade(cell)),
  },
  compute({ shape: profile, bars, concrete, steel }, options) {
    // Refused here, where it was typed, and not by each formula that would use the text.
    geometryOf(profile, bars);
    designSteel(steel, options);
    const text = sectionText({ profile, bars, concrete, steel, options });
    if (text.length > LONGEST_TEXT)
      throw badInput("sectionTooLong", "shape", { length: text.length, most: LONGEST_TEXT });
    return text;
  },
  mostCases: 20_000,
  main: "section",
  outs: { section: { unit: UNITS.none, value: (text) => text } },
  descriptions: SECTION_QUANTITIES,
});
