import { COMMON } from "../../locale/sheets/common";
import { fields } from "../kit/fields";
import type { Expression } from "../kit/formula";
import { heading } from "../kit/headings";
import { materialFields } from "../kit/materials";
import { rectangleAsSection, rectangleFields, type RectangleValues } from "../kit/rectangle";
import type { Sheet } from "../kit/sheet";
import { type Evaluate, type SectionInput, sectionText } from "./input";
import { optionsCell } from "./section-cells";

interface PlainRectangle extends RectangleValues {
  readonly d2: number;
}

const SIDES = /^([\d.]+)x([\d.]+)$/;
const ROW_OF_BARS = /^(bottom|top) (.+) at ([\d.]+)$/;

/** N and Mx: they bring out a row of bars that is not symmetric, and an option that acts about both axes. */
const TRIAL_LOADS = [
  { N: 0, Mx: 10 },
  { N: 0, Mx: -10 },
  { N: 100, Mx: 0 },
];

/** Whether RC.CHECK on the rectangle gives what RC.SEC.CHECK gives on the section. */
function checksAlike(rectangle: PlainRectangle, text: string, section: SectionInput, evaluate: Evaluate): boolean {
  const { b, h, As, As1, d1, d2 } = rectangle;
  const { concrete, steel, options, loads } = section;
  return [...TRIAL_LOADS, ...loads].every(({ N, Mx }) => {
    const [[short]] = evaluate("RC.CHECK", b, h, As, As1, concrete, steel, N, Mx, d1, `${options}; d2=${d2}`);
    const [[full]] = evaluate("RC.SEC.CHECK", text, N, Mx, 0);
    return typeof short === "number" && typeof full === "number" && Math.abs(short - full) <= 1e-6 * full;
  });
}

/** The section as the rectangle functions take it, if they give the same: one row of bars a face, no My. */
export function plainRectangle(section: SectionInput, evaluate: Evaluate): PlainRectangle | undefined {
  // A section ignores d2=, which would move the top bars of a rectangle.
  if (section.loads.some(({ My }) => My !== 0) || /\bd2\b/i.test(section.options)) return undefined;
  const text = sectionText(section, evaluate) ?? "";
  const [shape, bars = ""] = text.split(" | ");
  const sides = SIDES.exec(shape);
  const rows = bars.split("; ").map((group) => ROW_OF_BARS.exec(group));
  const [bottom, top] = ["bottom", "top"].map((face) => rows.find((row) => row?.[1] === face));
  const either = bottom ?? top;
  if (!sides || !either || rows.length !== [bottom, top].filter(Boolean).length) return undefined;
  const [b, h, d1, d2] = [sides[1], sides[2], either[3], (top ?? either)[3]].map(Number);
  const rectangle = { b, h, As: bottom?.[2] ?? "", As1: top?.[2] ?? "", d1, d2 };
  return checksAlike(rectangle, text, section, evaluate) ? rectangle : undefined;
}

export interface RectangleCells {
  /** The first six arguments of a rectangle function. */
  readonly leading: readonly Expression[];
  readonly d1: Expression;
  readonly options: Expression;
}

export function rectangleCells(sheet: Sheet, rectangle: PlainRectangle, section: SectionInput): RectangleCells {
  heading(sheet, COMMON.section, COMMON.materials);
  const { row } = sheet;
  const { concrete, steel } = fields(sheet, "right", materialFields(section.concrete, section.steel), row);
  const { b, h, As, As1, d1 } = fields(sheet, "left", rectangleFields(rectangle), row);
  const top = { d2: { label: COMMON.d2, value: rectangle.d2, unit: "mm" } };
  const d2 = rectangle.d2 === rectangle.d1 ? undefined : fields(sheet, "left", top).d2;
  const options = optionsCell(sheet, section.options);
  rectangleAsSection(sheet, { b, h, As, As1, d1, concrete, steel, options }, d2);
  return { leading: [b, h, As, As1, concrete, steel], d1, options: d2 ? `${options}&"; d2="&${d2}` : options };
}
