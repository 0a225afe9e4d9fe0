import { COMBINATIONS } from "../../locale/pane/section";
import { BENDING_METHODS, CHECK_WORDS as WORDS, METHODS } from "../../locale/report/checks";
import { COLUMNS } from "../../locale/report/document";
import { lineOf } from "../maths/formula";
import { numberText, roundedRatio, toDecimals } from "../maths/numbers";
import type { Block, Cell, Table } from "../model";
import type { Check, CheckKind, Load, Subject } from "../subject";
import { plain, say } from "../text";
import { checkName, groupsOf, isRated, outcomeOf, verdictText } from "../verdicts";
import { heading, paragraph } from "./chapter";
import { stepsOf } from "./steps";
import { column, NO_VALUE, numberCell, quantityColumn, ratioCell, textCell, workingTable } from "./tables";

/** The quantities in the table of all loads, with their decimals. One that no load has is left out. */
const TABULATED: Record<CheckKind, Readonly<Record<string, number>>> = {
  resistance: { NEd: 1, MEd: 1, NRay: 1, MRay: 1, MxRd: 1, MyRd: 1, MRd: 1 },
  shear: { d: 0, cot: 2, VEd: 1, VRd: 1, VRdc: 1 },
  stresses: { sigmaC: 2, sigmaCLim: 2, sigmaS: 1, sigmaSLim: 1 },
  cracks: { sigmaS: 1, srMax: 0, wk: 3, wLim: 2 },
};

const isService = (kind: CheckKind): boolean => kind === "stresses" || kind === "cracks";

function tableOfAll(kind: CheckKind, checks: readonly Check[], subject: Subject): Table {
  const { language } = subject;
  const everyLine = checks.flatMap(({ lines }) => lines);
  const quantities = Object.keys(TABULATED[kind]).flatMap((symbol) => lineOf(everyLine, symbol) ?? []);
  const quantityCell = ({ lines }: Check, symbol: string): Cell => {
    const value = lineOf(lines, symbol)?.value;
    return value === undefined ? NO_VALUE : numberCell(value, toDecimals(value, TABULATED[kind][symbol]), language);
  };
  return {
    kind: "table",
    columns: [
      column(COLUMNS.load, isService(kind) ? 18 : 22, language),
      ...(isService(kind) ? [column(COLUMNS.combination, 19, language)] : []),
      ...quantities.map(({ symbol, unit }) => quantityColumn(symbol, unit.label, 10)),
      quantityColumn("ratio", "", 9),
      column(COLUMNS.verdict, 19, language, { align: "center" }),
    ],
    rows: checks.map((check) => [
      textCell(check.load.label),
      ...(isService(kind) ? [textCell(COMBINATIONS[check.load.combination][language])] : []),
      ...quantities.map(({ symbol }) => quantityCell(check, symbol)),
      isRated(check) ? ratioCell(check.ratio, language) : NO_VALUE,
      { ...textCell(verdictText([check], subject)), outcome: outcomeOf([check]) },
    ]),
  };
}

const labelsOf = (loads: readonly Load[]): string => loads.map(({ label }) => label).join("; ");

/** Why some loads have no verdict here: the check could not be made, or the code asks for none. */
function omissions(kind: CheckKind, checks: readonly Check[], { language, loads }: Subject): Block[] {
  const reasons = new Set(checks.flatMap(({ ratio }) => (typeof ratio === "string" ? ratio : [])));
  const notMade = [...reasons].map((reason): Block => {
    const labels = labelsOf(checks.filter(({ ratio }) => ratio === reason).map(({ load }) => load));
    return { kind: "verdict", outcome: "incomplete", text: say(WORDS.notMade, language, { labels, reason }) };
  });
  const concerned = (load: Load): boolean =>
    kind === "shear" ? !!load.V : isService(kind) && load.combination !== "uls";
  const exempt = loads.filter((load) => concerned(load) && !checks.some((check) => check.load === load));
  if (exempt.length === 0) return notMade;
  const words = kind === "shear" ? WORDS.serviceShear : WORDS.noLimit;
  return [...notMade, paragraph(words, language, { labels: labelsOf(exempt) })];
}

function verdictOf(check: Check, subject: Subject): Block {
  const { language } = subject;
  const outcome = outcomeOf([check]);
  const text = isRated(check)
    ? say(outcome === "passes" ? WORDS.passes : WORDS.fails, language, {
        ratio: numberText(roundedRatio(check.ratio), language),
      })
    : say(WORDS.notMade, language, { labels: check.load.label, reason: check.ratio });
  return { kind: "verdict", outcome, text };
}

function workingOf(check: Check, governs: boolean, subject: Subject): Block[] {
  const { language } = subject;
  const { load, premise, lines } = check;
  const diagram = subject.diagrams.get(check);
  const title = `${load.label} (${COMBINATIONS[load.combination][language]})`;
  return [
    heading(2, `${(governs ? WORDS.governing : WORDS.working)[language]}: ${title}`),
    paragraph(WORDS.forces, language, { N: load.N, Mx: load.Mx, My: load.My }),
    ...(premise ? [{ kind: "paragraph", text: premise } as const] : []),
    ...(diagram ? [{ kind: "figures", figures: [diagram] } as const] : []),
    ...workingTable(stepsOf(lines), language),
    verdictOf(check, subject),
  ];
}

function plotsOf({ plots, language }: Subject): Block[] {
  const rows = plots.map((row): Block =>
    typeof row === "string" ? { kind: "note", text: plain(row) } : { kind: "figures", figures: row },
  );
  return [...rows, { kind: "note", text: say(WORDS.plots, language) }];
}

/** The method, a table of every load, and the working of those that govern or of all. */
export function checksChapter(kind: CheckKind, subject: Subject): Block[] {
  const { language, options, detail } = subject;
  const checks = subject.checks.filter((check) => check.kind === kind);
  const title = heading(1, checkName(kind, subject));
  const plots = kind === "resistance" ? plotsOf(subject) : [];
  const omitted = omissions(kind, checks, subject);
  if (checks.length === 0) return [title, paragraph(WORDS.noLoad, language), ...omitted, ...plots];

  const governing = groupsOf(checks, subject).map((group): Check | undefined => group.governing);
  const worked = checks.filter((check) => (detail === "all" ? check.lines.length > 0 : governing.includes(check)));
  return [
    title,
    paragraph(kind === "resistance" ? BENDING_METHODS[options.method ?? "uls"] : METHODS[kind], language),
    tableOfAll(kind, checks, subject),
    ...omitted,
    ...plots,
    ...worked.flatMap((check) => workingOf(check, governing.includes(check), subject)),
  ];
}
