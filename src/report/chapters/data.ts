import { clamp } from "../../core/numeric/clamp";
import { Refusal, working } from "../../functions/evaluate";
import type { Language, Text } from "../../locale/language";
import { JOB_FIELDS } from "../../locale/pane/job";
import { COMBINATIONS, SHAPES } from "../../locale/pane/section";
import { CHAPTERS, CODES, COLUMNS, DATA_WORDS as WORDS, LAWS } from "../../locale/report/document";
import { rounded, toDecimals } from "../maths/numbers";
import type { Block, Cell } from "../model";
import type { Subject } from "../subject";
import { plain } from "../text";
import { heading, paragraph } from "./chapter";
import { column, entries, NO_VALUE, numberCell, quantityColumn, textCell, workingTable } from "./tables";

const SECTION_PROPERTIES = ["Ac", "xG", "yG", "Ix", "Iy", "As", "rho"];
const LOAD_UNITS = { N: "kN", Mx: "kNm", My: "kNm", V: "kN" } as const;

export function jobHeader({ job, language }: Subject): Block {
  const names = Object.keys(JOB_FIELDS) as (keyof typeof JOB_FIELDS)[];
  return entries(
    names.map((name) => [JOB_FIELDS[name], job[name]]),
    language,
  );
}

export function codeChapter({ language, options, section, exposure }: Subject): Block[] {
  const typed = Object.entries(options.typed).filter(([key]) => key !== "code");
  const rows: [Text, string][] = [
    [WORDS.code, CODES[options.code][language]],
    [WORDS.options, typed.map(([key, value]) => `${key}=${value}`).join("; ") || WORDS.noOptions[language]],
    [WORDS.concreteLaw, LAWS[section.concrete.law][language]],
    [WORDS.steelLaw, LAWS[options.hardening ? "hardening" : "flat"][language]],
    [WORDS.exposure, exposure || WORDS.notGiven[language]],
  ];
  return [heading(1, CHAPTERS.code[language]), entries(rows, language)];
}

function properties(lines: ReturnType<typeof working>, keep: (symbol: string) => boolean, language: Language): Block[] {
  if (lines instanceof Refusal) return [{ kind: "verdict", outcome: "incomplete", text: plain(lines.message) }];
  return workingTable(
    lines.filter(({ symbol }) => keep(symbol)),
    language,
  );
}

export function materialsChapter({ language, input, options }: Subject): Block[] {
  const isUsed = (symbol: string): boolean =>
    symbol !== "fbd" && (symbol !== "sigmaAllow" || options.method === "allowable");
  const material = (words: Text, name: string, grade: string): Block[] => [
    heading(2, `${words[language]} ${grade}`),
    ...properties(working(name, grade, `${input.options}; lang=${language}`), isUsed, language),
  ];
  return [
    heading(1, CHAPTERS.materials[language]),
    ...(options.FC === undefined ? [] : [paragraph(WORDS.existing, language, { FC: options.FC })]),
    ...material(WORDS.concrete, "RC.CONCRETE", input.concrete),
    ...material(WORDS.steel, "RC.STEEL", input.steel),
  ];
}

export function sectionChapter({ language, text, profile, stirrups, drawing }: Subject): Block[] {
  const rows: [Text, string][] = [
    [WORDS.shape, SHAPES[profile.kind][language]],
    [WORDS.sectionText, text],
    [WORDS.stirrups, stirrups || WORDS.noStirrups[language]],
  ];
  const lines = working("RC.SEC.PROPS", text, `lang=${language}`);
  return [
    heading(1, CHAPTERS.section[language]),
    { kind: "figures", figures: [drawing] },
    entries(rows, language),
    ...properties(lines, (symbol) => SECTION_PROPERTIES.includes(symbol), language),
  ];
}

export function loadsChapter({ language, loads }: Subject): Block[] {
  const title = heading(1, CHAPTERS.loads[language]);
  if (loads.length === 0) return [title, paragraph(WORDS.noLoads, language)];
  const forces = Object.keys(LOAD_UNITS) as (keyof typeof LOAD_UNITS)[];
  const typedDecimals = loads.flatMap((load) => forces.map((force) => rounded(load[force] ?? 0, 8).decimals));
  const decimals = clamp(Math.max(...typedDecimals), 1, 3);
  const forceCell = (value: number | undefined): Cell =>
    value === undefined ? NO_VALUE : numberCell(value, toDecimals(value, decimals), language);
  return [
    title,
    paragraph(WORDS.signs, language),
    {
      kind: "table",
      columns: [
        column(COLUMNS.load, 30, language),
        column(COLUMNS.combination, 22, language),
        ...forces.map((force) => quantityColumn(force, LOAD_UNITS[force], 12)),
      ],
      rows: loads.map((load) => [
        textCell(load.label),
        textCell(COMBINATIONS[load.combination][language]),
        ...forces.map((force) => forceCell(load[force])),
      ]),
    },
  ];
}
