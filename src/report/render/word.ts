import {
  Document,
  type FileChild,
  Footer,
  Header,
  type IStylesOptions,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TextRun,
} from "docx";
import { REPORT_WORDS as WORDS } from "../../locale/report/document";
import type { Block, Pictures, Report } from "../model";
import { FONT, GREY, INK, OUTCOME_LOOKS, SIZES } from "./look";
import { hex, PAGE, runs, TEXT_WIDTH, wordFigures, wordSpace, wordTable } from "./word-parts";

const PROOFING = { en: "en-GB", it: "it-IT" } as const;

/** Type sizes are in half points, and spaces in twentieths of a point. */
function stylesOf({ language }: Report): IStylesOptions {
  const heading = (size: number, before: number, outlineLevel?: number): object => ({
    run: { font: FONT, size: 2 * size, bold: true, color: hex(INK) },
    paragraph: { keepNext: true, outlineLevel, spacing: { before, after: 100 } },
  });
  const small = { size: 2 * SIZES.small, color: hex(GREY) };
  const tight = { spacing: { after: 0 } };
  return {
    default: {
      document: {
        run: { font: FONT, size: 2 * SIZES.body, language: { value: PROOFING[language] } },
        paragraph: { spacing: { after: 100 } },
      },
      title: heading(SIZES.title, 0),
      heading1: heading(SIZES.heading1, 260, 0),
      heading2: heading(SIZES.heading2, 140, 1),
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true },
      { id: "TableText", name: "Table Text", run: { size: 2 * SIZES.table }, paragraph: tight },
      { id: "TableSmall", name: "Table Small", run: { size: 2 * SIZES.small }, paragraph: tight },
      { id: "Note", name: "Note", run: small },
      {
        id: "Caption",
        name: "caption",
        run: { ...small, italics: true },
        paragraph: { alignment: "center", ...tight },
      },
      { id: "Gap", name: "Gap", run: { size: 8 }, paragraph: tight },
    ],
  };
}

function childrenOf(block: Block, next: Block | undefined, pictures: Pictures): FileChild[] {
  const leadsOn = block.kind === "space" || next?.kind === "verdict" || next?.kind === "note";
  // Word joins two tables that no paragraph parts.
  const gap = new Paragraph({ style: "Gap", keepNext: leadsOn });
  switch (block.kind) {
    case "heading":
      return [new Paragraph({ heading: `Heading${block.level}`, text: block.text })];
    case "paragraph":
      return [new Paragraph({ keepNext: next?.kind !== "heading", children: runs(block.text) })];
    case "note":
      return [new Paragraph({ style: "Note", keepNext: leadsOn, children: runs(block.text) })];
    case "verdict": {
      const { color, fill } = OUTCOME_LOOKS[block.outcome];
      const edge = { style: "single", size: 4, space: 3, color: hex(fill) } as const;
      const children = runs(block.text, { bold: true, color: hex(color) });
      return [
        new Paragraph({
          shading: { type: "clear", fill: hex(fill) },
          border: { top: edge, left: edge, bottom: edge, right: edge },
          indent: { left: 70, right: 70 },
          children,
        }),
      ];
    }
    case "list":
      return block.items.map(
        (item) => new Paragraph({ numbering: { reference: "list", level: 0 }, children: runs(item) }),
      );
    case "table":
      return [wordTable(block, leadsOn), gap];
    case "figures":
      return [wordFigures(block.figures, pictures), gap];
    case "space":
      return [wordSpace(), gap];
  }
}

function footerOf({ software, language }: Report): Footer {
  const page = [`${WORDS.page[language]} `, PageNumber.CURRENT, ` ${WORDS.of[language]} `, PageNumber.TOTAL_PAGES];
  const children = [software, new Tab(), ...page].map((part) => new TextRun({ children: [part] }));
  return new Footer({
    children: [new Paragraph({ style: "Note", tabStops: [{ type: "right", position: TEXT_WIDTH }], children })],
  });
}

/** The report as a .docx file. */
export function wordFile(report: Report, pictures: Pictures): Promise<Blob> {
  const { title, subject, author, software, blocks } = report;
  const { width, height, margin } = PAGE;
  const bullet = {
    level: 0,
    format: "bullet",
    text: "•",
    style: { paragraph: { indent: { left: 280, hanging: 280 } } },
  } as const;
  return Packer.toBlob(
    new Document({
      title,
      subject,
      creator: author || software,
      lastModifiedBy: author || software,
      styles: stylesOf(report),
      numbering: { config: [{ reference: "list", levels: [bullet] }] },
      sections: [
        {
          properties: {
            page: {
              size: { width, height },
              margin: { left: margin, right: margin, top: 1134, bottom: 1134, header: 567, footer: 567 },
            },
          },
          headers: { default: new Header({ children: [new Paragraph({ style: "Note", text: subject })] }) },
          footers: { default: footerOf(report) },
          children: [
            new Paragraph({ heading: "Title", text: title }),
            ...blocks.flatMap((block, i) => childrenOf(block, blocks[i + 1], pictures)),
          ],
        },
      ],
    }),
  );
}

/** Without the signs that a file system refuses. */
export function wordFileName({ subject, language }: Report): string {
  const name = `${WORDS.name[language]} ${subject}`.replace(/[\\/:*?"<>|\s]+/g, " ");
  return `${[...name]
    .slice(0, 80)
    .join("")
    .replace(/[. ]+$/, "")}.docx`;
}
