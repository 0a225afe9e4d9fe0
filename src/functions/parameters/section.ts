import { designConcrete } from "../../core/materials/concrete";
import type { Use } from "../../core/materials/settings";
import { designSteel } from "../../core/materials/steel";
import { geometryOf } from "../../core/section/layout";
import type { Section } from "../../core/section/section";
import { type Cell, isBlank } from "../../notation/cell";
import type { Options } from "../../notation/options/keys";
import { overridden } from "../../notation/options/read";
import { remembered } from "../../notation/remembered";
import { readSectionText } from "../../notation/section/section-text";
import type { CellParameter } from "../calling/definition";
import { badInput } from "../calling/problems";

type ByOptions<T> = (options: Options) => T;

function onceEach<T>(make: ByOptions<T>): ByOptions<T> {
  const made = new WeakMap<Options, T>();
  return (options) => {
    let value = made.get(options);
    if (value === undefined) made.set(options, (value = make(options)));
    return value;
  };
}

/** The same text and options give the same `Section`: the solvers keep what they prepare by its identity. */
const readingOfText = remembered((text) => {
  const parts = readSectionText(text);
  const geometry = geometryOf(parts.profile, parts.bars);
  const sectionFor = (use: Use): ByOptions<Section> =>
    onceEach((options) => ({
      ...geometry,
      concrete: designConcrete(parts.concrete, options, use),
      steel: designSteel(parts.steel, options, use),
    }));
  return {
    optionsWith: onceEach((given) => overridden(parts.options, given)),
    bending: sectionFor("bending"),
    brittle: sectionFor("brittle"),
  };
});

function readingOf(cell: Cell): ReturnType<typeof readingOfText> {
  if (isBlank(cell)) throw badInput("blank");
  return readingOfText(String(cell));
}

/** The solvers' work grows with the vertices and bars: this many cost about as much as a plain section. */
const POINTS_IN_A_CASE = 40;

function weightOf({ shape: { outline, holes }, bars }: Section): number {
  const vertices = [outline, ...holes].flatMap((ring) => (ring.kind === "polygon" ? ring.vertices : []));
  return 1 + Math.floor((vertices.length + bars.length) / POINTS_IN_A_CASE);
}

function sectionParameter(use: Use): CellParameter<Section> {
  return {
    read: (cell, options) => readingOf(cell)[use](options),
    optionsWith: (cell, given) => readingOf(cell).optionsWith(given),
    weightOf,
    standsFor: ["shape", "bars", "b", "h", "As", "As1", "d1", "phi", "concrete", "fck", "steel", "fyk"],
  };
}

/** A section text. It must be the first argument: it brings options, which those of the call override. */
export const SECTION = sectionParameter("bending");
export const BRITTLE_SECTION = sectionParameter("brittle");
