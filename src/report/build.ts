import { COMMON } from "../locale/pane/common";
import { REPORT_WORDS as WORDS } from "../locale/report/document";
import { VERSION } from "../version";
import { checksChapter } from "./chapters/checks";
import { codeChapter, jobHeader, loadsChapter, materialsChapter, sectionChapter } from "./chapters/data";
import { assumptionsChapter, softwareChapter } from "./chapters/statements";
import { summaryChapter } from "./chapters/summary";
import type { Block, Report } from "./model";
import type { Subject } from "./subject";
import { printable } from "./text";
import { CHECK_KINDS } from "./verdicts";

function numbered(blocks: readonly Block[]): Block[] {
  let [chapter, part] = [0, 0];
  return blocks.map((block) => {
    if (block.kind !== "heading") return block;
    [chapter, part] = block.level === 1 ? [chapter + 1, 0] : [chapter, part + 1];
    return { ...block, text: `${chapter}.${part || ""} ${block.text}` };
  });
}

export function buildReport(subject: Subject): Report {
  const { language, job } = subject;
  const names = [job.project, job.member].map((name) => printable(name).trim());
  return {
    language,
    title: WORDS.title[language],
    subject: names.filter(Boolean).join(" – "),
    author: printable(job.engineer),
    software: `${COMMON.product[language]} ${VERSION}`,
    blocks: numbered([
      jobHeader(subject),
      ...summaryChapter(subject),
      ...codeChapter(subject),
      ...sectionChapter(subject),
      ...materialsChapter(subject),
      ...loadsChapter(subject),
      ...CHECK_KINDS.flatMap((kind) => checksChapter(kind, subject)),
      ...assumptionsChapter(subject),
      ...softwareChapter(subject),
    ]),
  };
}
