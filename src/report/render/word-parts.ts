import { ImageRun, type IRunOptions, Paragraph, Table, TableBorders, TableCell, TableRow, TextRun } from "docx";
import {
  type Cell,
  type Column,
  type Figure,
  hasHeader,
  type Pictures,
  type Rich,
  sharesOf,
  type Table as ReportTable,
} from "../model";
import { GREY, HEADER_FILL, INK, OUTCOME_LOOKS, RULE, SIZES } from "./look";

/** A4, in twentieths of a point. */
export const PAGE = { width: 11906, height: 16838, margin: 1020 } as const;
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;

/** A table of no more rows stays on one page; a longer one leaves at least this many at either side of a break. */
const SHORT_TABLE = 8;
const LEAST_ROWS = 3;

export const hex = (color: string): string => color.slice(1);

export function runs(rich: Rich, look: IRunOptions = {}): TextRun[] {
  return rich.map(
    ({ text, script, italic }) =>
      new TextRun({
        ...look,
        text,
        italics: italic || undefined,
        ...(script && { [script === "sub" ? "subScript" : "superScript"]: true }),
      }),
  );
}

function grid(widths: readonly number[], rows: readonly TableRow[], borders: object): Table {
  return new Table({
    width: { size: TEXT_WIDTH, type: "dxa" },
    columnWidths: widths,
    layout: "fixed",
    margins: { top: 25, bottom: 25, left: 60, right: 60 },
    borders: { ...TableBorders.NONE, ...borders },
    rows,
  });
}

/** `leadsOn` keeps the last row with what follows it. */
export function wordTable(table: ReportTable, leadsOn: boolean): Table {
  const widths = sharesOf(table).map((share) => Math.floor(share * TEXT_WIDTH));
  const count = table.rows.length;
  const cell = ({ lines, outcome }: Cell, i: number, keepNext: boolean, isHeader = false): TableCell => {
    const { align, small, hanging }: Column = table.columns[i];
    const look = isHeader ? { color: INK, fill: HEADER_FILL } : outcome && OUTCOME_LOOKS[outcome];
    const style = small && !isHeader ? "TableSmall" : "TableText";
    return new TableCell({
      width: { size: widths[i], type: "dxa" },
      verticalAlign: "center",
      shading: look && { type: "clear", fill: hex(look.fill) },
      children: lines.map(
        (line, index) =>
          new Paragraph({
            style,
            keepNext,
            alignment: align,
            indent: hanging && index > 0 ? { left: 340, hanging: 180 } : undefined,
            children: runs(line, look && { bold: true, color: hex(look.color) }),
          }),
      ),
    });
  };
  const staysWithNext = (row: number): boolean =>
    row === count - 1 ? leadsOn : count <= SHORT_TABLE || row < LEAST_ROWS - 1 || row >= count - LEAST_ROWS;
  const rows = table.rows.map(
    (cells, row) =>
      new TableRow({ cantSplit: true, children: cells.map((one, i) => cell(one, i, staysWithNext(row))) }),
  );
  if (hasHeader(table)) {
    const children = table.columns.map(({ title }, i) =>
      cell({ lines: title.length > 0 ? title : [[]] }, i, true, true),
    );
    rows.unshift(new TableRow({ tableHeader: true, cantSplit: true, children }));
  }
  const rule = { style: "single", size: 4, color: hex(RULE) };
  return grid(widths, rows, { top: rule, bottom: rule, insideHorizontal: rule });
}

export function wordFigures(figures: readonly Figure[], pictures: Pictures): Table {
  const widths = figures.map(() => Math.floor(TEXT_WIDTH / figures.length));
  const children = figures.map((figure) => {
    const { caption, width, height } = figure;
    const image = new ImageRun({
      type: "png",
      data: pictures.get(figure) ?? "",
      transformation: { width, height },
      altText: { name: caption, description: caption },
    });
    return new TableCell({
      children: [
        new Paragraph({ style: "TableText", alignment: "center", children: [image] }),
        new Paragraph({ style: "Caption", text: caption }),
      ],
    });
  });
  return grid(widths, [new TableRow({ cantSplit: true, children })], {});
}

export function wordSpace(): Table {
  const frame = { style: "single", size: 4, color: hex(GREY) };
  const children = [new TableCell({ children: [new Paragraph({ keepNext: true })] })];
  const row = new TableRow({ height: { value: 20 * SIZES.space, rule: "atLeast" }, children });
  return grid([TEXT_WIDTH], [row], { top: frame, bottom: frame, left: frame, right: frame });
}
