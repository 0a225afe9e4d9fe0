import type { Text } from "../../locale/language";
import { COMMON } from "../../locale/pane/common";
import { CHAPTERS } from "../../locale/report/document";
import { ASSUMPTIONS, STATEMENTS as WORDS } from "../../locale/report/statements";
import { UNCONFIRMED } from "../../locale/working";
import { VERSION } from "../../version";
import type { Block } from "../model";
import type { Subject } from "../subject";
import { plain, say } from "../text";
import { heading, paragraph } from "./chapter";
import { entries } from "./tables";

/** Those of every check, whether or not its working is printed. */
function unconfirmedRules({ checks, language }: Subject): Block[] {
  const remark = ` (${UNCONFIRMED[language]})`;
  const clauses = checks.flatMap(({ lines }) => lines.map(({ clause }) => clause));
  const items = [...new Set(clauses)].filter((clause) => clause.includes(remark)).map(plain);
  return items.length > 0 ? [paragraph(WORDS.unconfirmed, language), { kind: "list", items }] : [];
}

export function assumptionsChapter(subject: Subject): Block[] {
  const { language, options } = subject;
  const assumptions = [
    ...ASSUMPTIONS,
    ...(options.eMin === undefined ? [WORDS.noLeastEccentricity] : []),
    WORDS.leftOut,
  ];
  return [
    heading(1, CHAPTERS.assumptions[language]),
    { kind: "list", items: assumptions.map((words) => say(words, language)) },
    ...unconfirmedRules(subject),
  ];
}

/** What NTC 2018 §10.2.1 asks of a report made with software. What only the engineer can state is left blank. */
export function softwareChapter({ language }: Subject): Block[] {
  const software: [Text, string][] = [
    [WORDS.name, COMMON.product[language]],
    [WORDS.version, VERSION],
    [WORDS.origin, WORDS.originText[language]],
    [WORDS.licence, ""],
    [WORDS.analysis, WORDS.analysisText[language]],
    [WORDS.validation, WORDS.validationText[language]],
  ];
  return [
    heading(1, CHAPTERS.software[language]),
    paragraph(WORDS.asChapter10Asks, language),
    entries(software, language),
    heading(2, WORDS.judgement[language]),
    paragraph(WORDS.judgementPrompt, language),
    { kind: "space" },
    paragraph(WORDS.signature, language),
  ];
}
