import type { BarLayout } from "../../core/section/layout";
import type { Profile } from "../../core/section/profile";
import type { Section } from "../../core/section/section";
import { evaluate, Refusal } from "../../functions/evaluate";
import { readForce, readMoment } from "../../functions/parameters/common";
import { SECTION } from "../../functions/parameters/section";
import { UNITS } from "../../functions/calling/units";
import type { Language } from "../../locale/language";
import { FIELD_ERRORS } from "../../locale/pane/section";
import { reinforcementText } from "../../notation/bars";
import { readExposure } from "../../notation/exposure";
import { readConcreteGrade, readSteelGrade } from "../../notation/grades";
import { DEFAULT_OPTIONS, type Options } from "../../notation/options/keys";
import { readOptionsText } from "../../notation/options/read";
import { inUnitOf } from "../../notation/quantity";
import { barLayoutsText } from "../../notation/section/layout-text";
import { profileText } from "../../notation/section/shape-text";
import { readStirrups } from "../../notation/stirrups";
import type { SectionInput } from "../../sheets/inserts/input";
import { type FieldErrors, FieldFault, FieldReader, sentence } from "./field-reader";
import type { Form, LoadRow } from "./form";
import { readBarFields, readProfileFields } from "./read-geometry";

/** A section that RC.SECTION has accepted. */
export interface SectionInHand {
  /** The first argument of every RC.SEC function. It holds the code and the options. */
  readonly text: string;
  /** The arguments of RC.SECTION. */
  readonly input: Omit<SectionInput, "loads">;
  readonly profile: Profile;
  readonly section: Section;
  readonly options: Options;
}

/** In kN and kNm, with N positive in compression. */
export interface Load extends Pick<LoadRow, "label" | "combination"> {
  /** Its position in the form. */
  readonly index: number;
  readonly N: number;
  readonly Mx: number;
  readonly My: number;
  /** Along y, where one was given. */
  readonly V?: number;
}

/** What the form says. */
export interface Model {
  /** Undefined while a field of the section is wrong. */
  readonly inHand?: SectionInHand;
  /** Without the rows that are blank or wrong. */
  readonly loads: readonly Load[];
  /** As typed; empty where blank or wrong. */
  readonly stirrups: string;
  readonly exposure: string;
  /** Empty when all that was typed has been understood. */
  readonly errors: FieldErrors;
}

function checkFreeOptions(typed: string): void {
  const options = readOptionsText(typed);
  if (options.typed.code !== undefined || "exposure" in options.typed) throw new FieldFault(FIELD_ERRORS.ownField);
  if (options.sign === "tension") throw new FieldFault(FIELD_ERRORS.signIsFixed);
}

/** Vertices and bars by coordinate go to the sheet as ranges, where they are easier to change than in a text. */
function shapeArgument(profile: Profile): SectionInput["shape"] {
  if (profile.kind !== "polygon") return profileText(profile);
  return profile.rings.flatMap((ring, i) => ring.map(({ x, y }) => [x, y, i + 1]));
}

function barsArgument(layouts: readonly BarLayout[]): SectionInput["bars"] {
  const byPoint = layouts.filter((layout) => layout.place === "points");
  if (byPoint.length === 0 || byPoint.length < layouts.length) return barLayoutsText(layouts);
  return byPoint.flatMap(({ steel, points }) =>
    points.map(({ x, y }) => [x, y, steel.groups.length > 0 ? reinforcementText(steel) : steel.area]),
  );
}

function readSection(form: Form, fields: FieldReader): SectionInHand | undefined {
  const profile = readProfileFields(form, fields);
  const groups = readBarFields(form, fields);
  fields.required("concrete", form.concrete, (text) => readConcreteGrade(text));
  fields.required("steel", form.steel, (text) => readSteelGrade(text));
  fields.optional("options", form.options, checkFreeOptions);
  if (fields.failed) return undefined;

  const barsOf = (count: number): SectionInput["bars"] =>
    barsArgument(groups.slice(0, count).flatMap(({ layouts }) => layouts));
  const [shape, concrete, steel] = [shapeArgument(profile), form.concrete.trim(), form.steel.trim()];
  const options = [`code=${form.code}`, form.options.trim()].filter(Boolean).join("; ");
  const answer = (count: number, more = ""): unknown =>
    evaluate("RC.SECTION", shape, barsOf(count), concrete, steel, options + more)[0][0];
  const text = answer(groups.length);
  if (typeof text === "string") {
    const inForce = SECTION.optionsWith?.(text, DEFAULT_OPTIONS) ?? DEFAULT_OPTIONS;
    const input = { shape, bars: barsOf(groups.length), concrete, steel, options };
    return { text, input, profile, section: SECTION.read(text, inForce), options: inForce };
  }
  // The first group that cannot be added to those before it takes the blame.
  for (let count = 0; count <= groups.length && !fields.failed; count++) {
    const refusal = answer(count, `; lang=${fields.language}`);
    if (!(refusal instanceof Refusal)) continue;
    const path = count > 0 ? groups[count - 1].path : refusal.argument === "shape" ? "shape" : "options";
    fields.errors[path] = sentence(refusal.advice);
  }
  return undefined;
}

function readLoad(row: LoadRow, index: number, fields: FieldReader): Load[] {
  const names = ["N", "Mx", "My", "V"] as const;
  const [N, Mx, My, V] = names.map((name) => {
    const [read, unit] = name.startsWith("M") ? [readMoment, UNITS.kNm] : [readForce, UNITS.kN];
    // Rounding takes back what the way through N and mm adds to the last digit.
    return fields.optional(`loads.${index}.${name}`, row[name], (text) => inUnitOf(read(text), unit.size));
  });
  const unusable = names.some((name) => `loads.${index}.${name}` in fields.errors);
  if (unusable || (N ?? Mx ?? My ?? V) === undefined) return [];
  const label = row.label.trim() === "" ? String(index + 1) : row.label;
  return [{ index, label, combination: row.combination, N: N ?? 0, Mx: Mx ?? 0, My: My ?? 0, V }];
}

export function readForm(form: Form, language: Language): Model {
  const fields = new FieldReader(language);
  const inHand = readSection(form, fields);
  const checked = (name: "stirrups" | "exposure", read: (text: string) => unknown): string =>
    fields.optional(name, form[name], read) ? form[name].trim() : "";
  return {
    inHand,
    loads: form.loads.flatMap((row, index) => readLoad(row, index, fields)),
    stirrups: checked("stirrups", (text) => readStirrups(text)),
    exposure: checked("exposure", readExposure),
    errors: fields.errors,
  };
}
