import type { BarLayout, FaceBars, PointBars } from "../../core/section/layout";
import type { Profile } from "../../core/section/profile";
import type { Point } from "../../core/section/shape";
import { bounded } from "../../functions/parameters/kinds";
import { readBarDepth, readSide } from "../../functions/parameters/common";
import { FIELD_ERRORS } from "../../locale/pane/section";
import { readReinforcement } from "../../notation/bars";
import { LENGTH } from "../../notation/dimensions";
import { readCoordinate } from "../../notation/section/points";
import { readBarRange } from "../../notation/section/ranges";
import { FieldFault, type FieldReader } from "./field-reader";
import { type BarRow, type Form, rowsName, SAME_AS, type SizeName, SIZES_OF_SHAPE } from "./form";

export const DEFAULT_BAR_DEPTH = 40;

const THICKNESSES: readonly SizeName[] = ["flangeThickness", "bottomThickness", "wall", "slab"];
const readThickness = bounded(LENGTH, 30, 1e5);

/** Tabs or semicolons part the values of a line, or else spaces. A comma alone is a decimal mark. */
function valuesOf(line: string): string[] {
  return line.trim().split(/[\t;]/.test(line.trim()) ? /\s*[\t;]\s*/ : /,?\s+/);
}

function readVertex(line: string): Point {
  const values = valuesOf(line);
  if (values.length !== 2) throw new FieldFault(FIELD_ERRORS.notAVertex);
  return { x: readCoordinate(values[0], "thousands"), y: readCoordinate(values[1], "thousands") };
}

function readPointBar(line: string): PointBars[] {
  const values = valuesOf(line);
  if (values.length !== 3) throw new FieldFault(FIELD_ERRORS.notABar);
  // A bare 16 is a diameter to most engineers, and an area to RC.SECTION.
  if (Number(values[2].replace(",", ".")) <= 40) throw new FieldFault(FIELD_ERRORS.areaOrDiameter);
  return readBarRange([values]);
}

/** Sound only where `fields` has not failed. */
export function readProfileFields(form: Form, fields: FieldReader): Profile {
  const kind = form.shape;
  if (kind === "polygon") {
    const outline = fields.required("outline", form.outline, (text) => fields.blocks("outline", text, readVertex));
    return { kind, rings: [outline?.flat() ?? [], ...fields.blocks("holes", form.holes, readVertex)] };
  }
  const sizes = {} as Record<SizeName, number>;
  for (const name of SIZES_OF_SHAPE[kind]) {
    const [read, twin] = [THICKNESSES.includes(name) ? readThickness : readSide, SAME_AS[name]];
    const size = twin
      ? (fields.optional(name, form[name], read) ?? sizes[twin])
      : fields.required(name, form[name], read);
    sizes[name] = size ?? NaN;
  }
  const { b, h } = sizes;
  const flange = { width: sizes.flangeWidth, thickness: sizes.flangeThickness };
  if (kind === "T" || kind === "invertedT" || kind === "L") return { kind, b, h, flange };
  if (kind !== "I") return { kind, ...sizes };
  return { kind, b, h, flange, bottomFlange: { width: sizes.bottomWidth, thickness: sizes.bottomThickness } };
}

/** Only a bottom or top row has end bars. */
export function hasEdge(place: BarRow["place"]): boolean {
  return /^(bottom|top)/.test(place);
}

function readRow(row: BarRow, path: string, fields: FieldReader): FaceBars | undefined {
  const steel = fields.optional(`${path}.bars`, row.bars, (text) => readReinforcement(text));
  const at = fields.optional(`${path}.at`, row.at, readBarDepth) ?? DEFAULT_BAR_DEPTH;
  const edge = hasEdge(row.place) ? fields.optional(`${path}.edge`, row.edge, readBarDepth) : undefined;
  const place = row.place.replace("Web", "") as FaceBars["place"];
  return steel && steel.area > 0 ? { place, steel, at, edge, inWeb: place !== row.place } : undefined;
}

/** The groups of bars, each with the field that holds it. */
export function readBarFields(form: Form, fields: FieldReader): { path: string; layouts: BarLayout[] }[] {
  const name = rowsName(form.shape);
  const rows = form[name].flatMap((row, i) => {
    const layout = readRow(row, `${name}.${i}`, fields);
    return layout ? [{ path: `${name}.${i}.bars`, layouts: [layout] }] : [];
  });
  return [...rows, { path: "barPoints", layouts: fields.blocks("barPoints", form.barPoints, readPointBar).flat(2) }];
}
