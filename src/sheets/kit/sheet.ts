import type { Language, Text } from "../../locale/language";
import type { Area, CellStyle, Chart, Highlight, PlannedCell, Position, SheetPlan } from "../plan";
import { type Anchor, area, areaAddress } from "./address";
import { type Expression, quoted } from "./formula";
import { COLUMN_WIDTH, PAGE_COLUMNS, ROW_HEIGHT, SIDE_COLUMN, STYLES } from "./look";

/** Words in both languages, or a symbol or something typed, which is the same in both. */
export type Words = Text | string;

/** A plan in the making. Blocks are written from `row` down, and move it on. */
export class Sheet {
  row = 0;
  private sideColumn = SIDE_COLUMN;
  private readonly cells: PlannedCell[] = [];
  private readonly styles: SheetPlan["styles"][number][] = [];
  private readonly dropDowns: SheetPlan["dropDowns"][number][] = [];
  private readonly highlights: Highlight[] = [];
  private readonly charts: Chart[] = [];
  private readonly breaksAbove: number[] = [];
  private readonly rowHeights: Record<number, number> = {};

  constructor(
    readonly language: Language,
    private readonly origin: Position = { row: 0, column: 0 },
  ) {}

  say(words: Words): string {
    return typeof words === "string" ? words : words[this.language];
  }

  /** The words as a literal in a formula. */
  literal(words: Words): Expression {
    return quoted(this.say(words));
  }

  /** The address that an area will have in the workbook. */
  ref(at: Area, anchor: Anchor = "both"): Expression {
    return areaAddress({ ...at, row: this.origin.row + at.row, column: this.origin.column + at.column }, anchor);
  }

  /** A number from a cell that a formula spills into. A failed formula leaves that cell blank, which would read as 0. */
  fromSpill(at: Area): Expression {
    return `IF(ISBLANK(${this.ref(at)}),NA(),${this.ref(at)})`;
  }

  /** A constant. An area of several cells is merged. */
  put(at: Area, value: Words | number, style?: CellStyle): void {
    const { row, column } = at;
    if (typeof value === "number") this.cells.push({ row, column, number: value });
    else if (this.say(value) !== "") this.cells.push({ row, column, text: this.say(value) });
    this.styleAsOne(at, style);
  }

  /** A formula with one result, whose address is returned. An area of several cells is merged. */
  formula(at: Area, expression: Expression, style?: CellStyle): Expression {
    this.cells.push({ row: at.row, column: at.column, formula: `=${expression}` });
    this.styleAsOne(at, style);
    return this.ref(area(at.row, at.column));
  }

  /** A formula that fills the area. */
  spill(at: Area, expression: Expression, style?: CellStyle): void {
    const { row, column, rows, columns } = at;
    this.cells.push({
      row,
      column,
      formula: `=${expression}`,
      ...(rows * columns > 1 && { spill: { rows, columns } }),
    });
    if (style) this.style(at, style);
  }

  style(at: Area, style: CellStyle): void {
    this.styles.push({ area: at, style });
  }

  dropDown(at: Area, choices: readonly string[]): void {
    this.dropDowns.push({ area: at, choices });
  }

  highlight(at: Area, condition: Expression, look: Pick<Highlight, "color" | "fill">): void {
    this.highlights.push({ area: at, formula: `=${condition}`, ...look });
  }

  chart(chart: Chart): void {
    this.charts.push(chart);
  }

  /** The next rows of the page, at full width. */
  take(rows = 1, height?: number): Area {
    const taken = area(this.row, 0, rows, PAGE_COLUMNS);
    for (let row = 0; height && row < rows; row++) this.rowHeights[this.row + row] = height;
    this.row += rows;
    return taken;
  }

  /** Goes back to fill rows that were taken earlier. */
  writeAt(row: number, write: () => void): void {
    const end = this.row;
    this.row = row;
    write();
    this.row = end;
  }

  gap(): void {
    this.take(1, ROW_HEIGHT / 2);
  }

  newPage(): void {
    this.breaksAbove.push(this.row);
  }

  /** The first of the next free columns beside the page. */
  takeSide(columns: number): number {
    const first = this.sideColumn;
    this.sideColumn += columns + 1;
    return first;
  }

  plan(name: Words): SheetPlan {
    const { cells, dropDowns, highlights, charts, breaksAbove, rowHeights } = this;
    const page = area(0, 0, this.row, PAGE_COLUMNS);
    return {
      name: this.say(name),
      cells,
      styles: [{ area: page, style: STYLES.base }, ...this.styles],
      dropDowns,
      highlights,
      charts,
      columnWidths: Array.from({ length: this.sideColumn - 1 }, () => COLUMN_WIDTH),
      rowHeights,
      print: { area: page, breaksAbove },
    };
  }

  private styleAsOne(at: Area, style: CellStyle | undefined): void {
    if (at.rows * at.columns > 1) this.style(at, { ...style, merge: true });
    else if (style) this.style(at, style);
  }
}
