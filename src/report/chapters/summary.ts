import { CHECK_WORDS, OVERALL } from "../../locale/report/checks";
import { CHAPTERS, COLUMNS } from "../../locale/report/document";
import { lineOf } from "../maths/formula";
import type { Block } from "../model";
import type { Subject } from "../subject";
import { say } from "../text";
import { type Group, groupsOf, outcomeOf } from "../verdicts";
import { heading, paragraph } from "./chapter";
import { clauseCell, column, NO_VALUE, quantityColumn, ratioCell, textCell, withFootnote } from "./tables";

/** The clause of the limit that decides. */
function clauseOf({ governing }: Group): string {
  const lines = governing?.lines ?? [];
  return lineOf(lines, "ratio")?.clause || (lineOf(lines, "wLim")?.clause ?? "");
}

export function summaryChapter(subject: Subject): Block[] {
  const { language, checks } = subject;
  const outcome = outcomeOf(checks);
  const columns = [
    column(COLUMNS.check, 35, language),
    column(COLUMNS.governing, 18.5, language),
    quantityColumn("ratio", "", 8),
    column(COLUMNS.verdict, 17, language, { align: "center" }),
    column(COLUMNS.clause, 20, language, { small: true }),
  ];
  const rows = groupsOf(checks, subject).map((group) => [
    textCell(group.name),
    group.governing ? textCell(group.governing.load.label) : NO_VALUE,
    group.governing ? ratioCell(group.governing.ratio, language) : NO_VALUE,
    { ...textCell(group.verdict), outcome: group.outcome },
    clauseCell(clauseOf(group), language),
  ]);
  return [
    heading(1, CHAPTERS.summary[language]),
    paragraph(CHECK_WORDS.utilisation, language),
    ...withFootnote({ kind: "table", columns, rows }, language),
    { kind: "verdict", outcome, text: say(OVERALL[checks.length > 0 ? outcome : "none"], language) },
  ];
}
