import { CODE_NAMES } from "../../core/codes/code";
import type { Language } from "../../locale/language";
import { COMBINATIONS, FIGURES, PLACES, SHAPES } from "../../locale/pane/section";
import { flag, listOf, oneOf, record, type Schema, text } from "./schema";

const keysOf = <Key extends string>(table: Record<Key, unknown>): Key[] => Object.keys(table) as Key[];

const BAR_ROW = record({ place: oneOf(keysOf(PLACES)), bars: text, at: text, edge: text });

const LOAD_ROW = record({
  label: text,
  combination: oneOf(keysOf(COMBINATIONS)),
  N: text,
  Mx: text,
  My: text,
  V: text,
});

/** The form as it was typed. It is also the saved state: see docs/pane.md before changing it. */
export const FORM = record({
  shape: oneOf(keysOf(SHAPES)),
  b: text,
  h: text,
  diameter: text,
  innerDiameter: text,
  flangeWidth: text,
  flangeThickness: text,
  bottomWidth: text,
  bottomThickness: text,
  wall: text,
  slab: text,
  outline: text,
  holes: text,
  // Round shapes keep rows of their own, so that trying another shape loses nothing.
  rows: listOf(BAR_ROW),
  roundRows: listOf(BAR_ROW),
  barPoints: text,
  concrete: text,
  steel: text,
  code: oneOf(CODE_NAMES),
  options: text,
  stirrups: text,
  exposure: text,
  loads: listOf(LOAD_ROW),
  chosen: text,
  figure: oneOf(keysOf(FIGURES)),
  allowable: flag,
  job: record({ project: text, member: text, engineer: text, checker: text, date: text }),
});

type Described<S> = S extends Schema<infer T> ? T : never;

export type Form = Described<typeof FORM>;
export type BarRow = Described<typeof BAR_ROW>;
export type LoadRow = Described<typeof LOAD_ROW>;

export const SIZES_OF_SHAPE = {
  rectangle: ["b", "h"],
  circle: ["diameter"],
  ring: ["diameter", "innerDiameter"],
  T: ["b", "h", "flangeWidth", "flangeThickness"],
  invertedT: ["b", "h", "flangeWidth", "flangeThickness"],
  L: ["b", "h", "flangeWidth", "flangeThickness"],
  I: ["b", "h", "flangeWidth", "flangeThickness", "bottomWidth", "bottomThickness"],
  box: ["b", "h", "wall", "slab"],
  polygon: [],
} as const satisfies Record<Form["shape"], readonly (keyof Form)[]>;

export type SizeName = (typeof SIZES_OF_SHAPE)[Form["shape"]][number];

/** A size that may be left blank, and the one that then stands for it. */
export const SAME_AS: Partial<Record<SizeName, SizeName>> = {
  bottomWidth: "flangeWidth",
  bottomThickness: "flangeThickness",
  slab: "wall",
};

export const MOST_LOADS = 40;
export const MOST_BAR_ROWS = 20;

export function rowsName(shape: Form["shape"]): "rows" | "roundRows" {
  return shape === "circle" || shape === "ring" ? "roundRows" : "rows";
}

/** The position of the load that the figures show. */
export function chosenIndex({ chosen, loads }: Form): number {
  return Number(chosen) in loads ? Number(chosen) : 0;
}

/** A copy with the value at a path such as `loads.0.N` replaced. All else keeps its identity. */
export function withValue<T>(whole: T, path: string, value: unknown): T {
  const [key, ...rest] = path.split(".");
  const copy = (Array.isArray(whole) ? [...whole] : { ...whole }) as Record<string, unknown>;
  copy[key] = rest.length > 0 ? withValue(copy[key], rest.join("."), value) : value;
  return copy as T;
}

export function exampleForm(language: Language): Form {
  const uls = COMBINATIONS.uls[language];
  return {
    shape: "rectangle",
    b: "300",
    h: "600",
    diameter: "500",
    innerDiameter: "300",
    flangeWidth: "800",
    flangeThickness: "150",
    bottomWidth: "",
    bottomThickness: "",
    wall: "90",
    slab: "",
    outline: "-150 -300\n150 -300\n250 300\n-250 300",
    holes: "",
    rows: [
      { place: "bottom", bars: "2Ø14+2Ø16", at: "40", edge: "" },
      { place: "top", bars: "2Ø14", at: "40", edge: "" },
    ],
    roundRows: [{ place: "circle", bars: "10Ø16", at: "45", edge: "" }],
    barPoints: "",
    concrete: "C25/30",
    steel: "B450C",
    code: "NTC2018",
    options: "",
    stirrups: "Ø8/20",
    exposure: "XC2",
    loads: [
      { label: `${uls} 1`, combination: "uls", N: "0", Mx: "120", My: "0", V: "" },
      { label: `${uls} 2`, combination: "uls", N: "600", Mx: "180", My: "0", V: "" },
      { label: language === "it" ? "SLE 1" : "SLS 1", combination: "qp", N: "0", Mx: "70", My: "0", V: "" },
    ],
    chosen: "0",
    figure: "section",
    allowable: false,
    job: { project: "", member: "", engineer: "", checker: "", date: "" },
  };
}
