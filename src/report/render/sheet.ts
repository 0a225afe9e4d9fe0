import { REPORT_WORDS as WORDS } from "../../locale/report/document";
import { area, columnOf } from "../../sheets/kit/address";
import { COLUMN_WIDTH, decimals, PAGE_COLUMNS, ROW_HEIGHT, STYLES } from "../../sheets/kit/look";
import { Sheet } from "../../sheets/kit/sheet";
import { sideTable } from "../../sheets/kit/table";
import type { Area, CellStyle, Series, SheetPlan } from "../../sheets/plan";
import {
  type Block,
  type Cell,
  type Curves,
  type Figure,
  hasHeader,
  type Report,
  sharesOf,
  type Table,
} from "../model";
import { flat, say } from "../text";
import { OUTCOME_LOOKS } from "./look";

/** In points: A4 between its margins, with some to spare; a line of text; a letter, on the wide side. */
const PAGE_HEIGHT = 730;
const LINE_HEIGHT = 12;
const LETTER_WIDTH = 4.7;

/** Excel's tallest row holds no more. */
const MOST_LINES = 32;

/** A chart with fixed axes is to scale only while it is square. */
const SQUARE_COLUMNS = 6;
const SQUARE_ROWS = Math.round((SQUARE_COLUMNS * COLUMN_WIDTH) / ROW_HEIGHT);
const PLOT_ROWS = 17;

const BOLD = { bold: true } as const;

/** A sheet that breaks its own pages, so that no chart is cut and no heading is left at the foot. */
class PagedSheet extends Sheet {
  private used = 0;

  override take(rows = 1, height = ROW_HEIGHT): Area {
    this.makeRoom(rows * height);
    this.used += rows * height;
    const { row } = this;
    for (let i = 0; i < rows; i++) super.take(1, height);
    return area(row, 0, rows, PAGE_COLUMNS);
  }

  makeRoom(height: number): void {
    if (this.used === 0 || this.used + height <= PAGE_HEIGHT) return;
    this.newPage();
    this.used = 0;
  }
}

/** The lines that a text wraps to: a merged cell does not grow by itself. */
function lineCount(text: string, columns: number, { fontSize = STYLES.base.fontSize }: CellStyle): number {
  const letters = (columns * COLUMN_WIDTH * STYLES.base.fontSize) / (LETTER_WIDTH * fontSize);
  return text.split("\n").reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / letters)), 0);
}

/** Whole columns of the page, at least one each, as near to the shares as can be. */
function spansOf(shares: readonly number[]): number[] {
  const spans = shares.map(() => 1);
  for (let left = PAGE_COLUMNS - spans.length; left > 0; left--) {
    const lacks = shares.map((share, i) => share * PAGE_COLUMNS - spans[i]);
    spans[lacks.indexOf(Math.max(...lacks))]++;
  }
  return spans;
}

interface Entry {
  readonly value: string | number;
  readonly span: number;
  readonly style: CellStyle;
}

/** One row of the page, or several where a text is too long for one. */
function writeRow(sheet: Sheet, entries: readonly Entry[], rowStyle?: CellStyle): void {
  const lines = Math.max(
    ...entries.map(({ value, span, style }) => (typeof value === "string" ? lineCount(value, span, style) : 1)),
  );
  const rows = Math.ceil(lines / MOST_LINES);
  const taken = sheet.take(rows, Math.ceil(lines / rows) * LINE_HEIGHT + 3);
  if (rowStyle) sheet.style(taken, rowStyle);
  let column = 0;
  for (const { value, span, style } of entries) {
    sheet.put(area(taken.row, column, rows, span), value, { wrap: true, align: "left", ...style });
    column += span;
  }
}

function writeText(sheet: Sheet, value: string, style: CellStyle = {}): void {
  writeRow(sheet, [{ value, span: PAGE_COLUMNS, style }]);
}

function writeTable(sheet: PagedSheet, table: Table): void {
  const spans = spansOf(sharesOf(table));
  const entry = ({ lines, number, outcome }: Cell, i: number): Entry => {
    const { align = "left", small, hanging } = table.columns[i];
    const style: CellStyle = {
      align,
      ...(small && { fontSize: 7.5 }),
      ...(outcome && { ...OUTCOME_LOOKS[outcome], ...BOLD }),
    };
    if (!number) return { value: lines.map(flat).join(hanging ? "\n   " : "\n"), span: spans[i], style };
    const format = number.decimals === undefined ? { numberFormat: "0.000E+00" } : decimals(number.decimals);
    return { value: number.value, span: spans[i], style: { ...style, ...format, wrap: false } };
  };
  sheet.makeRoom(4 * ROW_HEIGHT);
  if (hasHeader(table))
    writeRow(
      sheet,
      table.columns.map(({ title }, i) => entry({ lines: title }, i)),
      STYLES.header,
    );
  for (const row of table.rows) writeRow(sheet, row.map(entry), STYLES.ruled);
  sheet.gap();
}

/** The points go beside the page, as constants. */
function writeSeries(sheet: Sheet, { xTitle, yTitle, series }: Curves): Series[] {
  return series
    .filter(({ points }) => points.length > 0)
    .map(({ name, points, color, line, marker }) => {
      const cells = sideTable(sheet, name, [{ title: xTitle }, { title: yTitle }], points.length);
      points.forEach(({ x, y }, i) =>
        [x, y].forEach((value, j) => sheet.put(area(cells.row + i, cells.column + j), Number(value.toFixed(6)))),
      );
      return { name, color, line, marker, x: columnOf(cells, 0), y: columnOf(cells, 1) };
    });
}

function writeFigures(sheet: PagedSheet, figures: readonly Figure[]): void {
  const charted = figures.flatMap(({ curves, caption }) => (curves ? { curves, caption } : []));
  if (charted.length === 0) return;
  const square = charted.some(({ curves }) => curves.bounds);
  const span = square ? SQUARE_COLUMNS : PAGE_COLUMNS / charted.length;
  const rows = square ? SQUARE_ROWS : PLOT_ROWS;
  const first = (PAGE_COLUMNS - span * charted.length) / 2;
  sheet.makeRoom((rows + 2) * ROW_HEIGHT);
  const { row } = sheet.take(rows);
  charted.forEach(({ curves }, i) => {
    const { title, xTitle, yTitle, bounds } = curves;
    const place = area(row, first + i * span, rows, span);
    sheet.chart({ title, xTitle, yTitle, bounds, area: place, series: writeSeries(sheet, curves) });
  });
  const style = { ...STYLES.quiet, fontSize: 8, align: "center" } as const;
  writeRow(
    sheet,
    charted.map(({ caption }) => ({ value: caption, span: PAGE_COLUMNS / charted.length, style })),
  );
}

function writeBlock(sheet: PagedSheet, block: Block, next: Block | undefined): void {
  switch (block.kind) {
    case "heading":
      sheet.makeRoom((next?.kind === "figures" ? SQUARE_ROWS + 4 : 8) * ROW_HEIGHT);
      sheet.gap();
      return writeText(sheet, block.text, block.level === 1 ? STYLES.heading : { ...BOLD, color: STYLES.title.color });
    case "paragraph":
      return writeText(sheet, flat(block.text));
    case "note":
      return writeText(sheet, flat(block.text), STYLES.note);
    case "verdict":
      return writeText(sheet, flat(block.text), { ...OUTCOME_LOOKS[block.outcome], ...BOLD });
    case "list":
      return block.items.forEach((item) => writeText(sheet, `• ${flat(item)}`));
    case "table":
      return writeTable(sheet, block);
    case "figures":
      return writeFigures(sheet, block.figures);
    case "space":
      return sheet.put(sheet.take(8), "", { ...STYLES.input, wrap: true, align: "left" });
  }
}

/** Texts and numbers alone, so the sheet opens without the add-in. */
export function reportPlan({ language, title, software, blocks }: Report): SheetPlan {
  const sheet = new PagedSheet(language);
  sheet.put(sheet.take(1, 24), title, STYLES.title);
  writeText(sheet, flat(say(WORDS.valuesOnly, language, { software })), STYLES.note);
  blocks.forEach((block, i) => writeBlock(sheet, block, blocks[i + 1]));
  return sheet.plan(WORDS.name);
}
