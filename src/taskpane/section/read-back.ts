import type { FaceBars, PointBars } from "../../core/section/layout";
import type { Profile } from "../../core/section/profile";
import type { Reinforcement } from "../../core/section/reinforcement";
import type { Point } from "../../core/section/shape";
import type { Language } from "../../locale/language";
import { reinforcementText } from "../../notation/bars";
import { SHEET } from "../../notation/cell";
import { concreteGradeText, steelGradeText } from "../../notation/grades";
import { readSectionText } from "../../notation/section/section-text";
import { typeable } from "../format";
import type { Place, ReadCell, WorkbookPort } from "../workbook/port";
import { type BarRow, type Form, rowsName } from "./form";

function pointText({ x, y }: Point, language: Language): string {
  return `${typeable(x, language)} ${typeable(y, language)}`;
}

function steelText(steel: Reinforcement, language: Language): string {
  return steel.groups.length > 0 ? reinforcementText(steel) : `${typeable(steel.area, language)}mm²`;
}

function gradeField(text: string, language: Language): string {
  return text.replace(/\d+\.\d+$/, (number) => typeable(Number(number), language));
}

function shapeFields(profile: Profile, language: Language): Partial<Form> {
  if (profile.kind === "polygon") {
    const [outline, ...holes] = profile.rings.map((ring) => ring.map((point) => pointText(point, language)).join("\n"));
    return { shape: "polygon", outline, holes: holes.join("\n\n") };
  }
  const { kind, ...rest } = profile;
  const sizes =
    "flange" in profile
      ? {
          b: profile.b,
          h: profile.h,
          flangeWidth: profile.flange.width,
          flangeThickness: profile.flange.thickness,
          bottomWidth: profile.bottomFlange?.width,
          bottomThickness: profile.bottomFlange?.thickness,
        }
      : rest;
  const typed = Object.entries(sizes).map(([name, size]) => [name, size ? typeable(size as number, language) : ""]);
  return { shape: kind, ...Object.fromEntries(typed) };
}

function rowOf({ place, steel, at, edge, inWeb }: FaceBars, language: Language): BarRow {
  return {
    place: inWeb && (place === "bottom" || place === "top") ? `${place}Web` : place,
    bars: steelText(steel, language),
    at: typeable(at, language),
    edge: edge === undefined ? "" : typeable(edge, language),
  };
}

function linesOf({ steel, points }: PointBars, language: Language): string[] {
  return points.map((point) => `${pointText(point, language)} ${steelText(steel, language).replace(/ /g, "")}`);
}

/** The fields that a section text sets. Throws the parser's `Problem`. */
export function fieldsOfSection(text: string, language: Language): Partial<Form> {
  const { profile, bars, concrete, steel, options } = readSectionText(text);
  const { exposure, ...others }: Record<string, string | undefined> = options.typed;
  return {
    ...shapeFields(profile, language),
    [rowsName(profile.kind)]: bars.flatMap((layout) => (layout.place === "points" ? [] : [rowOf(layout, language)])),
    barPoints: bars.flatMap((layout) => (layout.place === "points" ? linesOf(layout, language) : [])).join("\n"),
    concrete: gradeField(concreteGradeText(concrete), language),
    steel: gradeField(steelGradeText(steel), language),
    code: options.code,
    options: Object.entries(others)
      .flatMap(([key, value]) => (key === "code" ? [] : `${key}=${value}`))
      .join("; "),
    ...(exposure && { exposure }),
  };
}

interface FoundSection {
  readonly text: string;
  readonly place: Place;
}

function sectionsIn(corner: Place, values: readonly (readonly ReadCell[])[]): FoundSection[] {
  return values.flatMap((cells, i) =>
    cells.flatMap((text, j) =>
      typeof text === "string" && text.split("|").length > 3
        ? [{ text, place: { sheet: corner.sheet, row: corner.row + i, column: corner.column + j } }]
        : [],
    ),
  );
}

/** How far from the active cell to look: the size of an inserted block. */
const REACH = { rows: 60, columns: 15 };

/** The section text in the selection, or else the nearest to the active cell. */
export async function findSection(workbook: WorkbookPort): Promise<FoundSection | undefined> {
  const selection = await workbook.readSelection();
  const [selected] = sectionsIn(selection, selection.values);
  if (selected) return selected;
  const active = await workbook.activeCell();
  const [row, column] = [Math.max(active.row - REACH.rows, 0), Math.max(active.column - REACH.columns, 0)];
  const rows = Math.min(active.row + REACH.rows, SHEET.rows) - row;
  const columns = Math.min(active.column + REACH.columns, SHEET.columns) - column;
  const around = await workbook.readComputed(active.sheet, { row, column, rows, columns });
  const distance = ({ place }: FoundSection): number =>
    Math.hypot(place.row - active.row, place.column - active.column);
  return sectionsIn({ sheet: active.sheet, row, column }, around).sort((a, b) => distance(a) - distance(b))[0];
}
