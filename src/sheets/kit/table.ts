import { sumOf } from "../../core/numeric/lists";
import type { Area, CellStyle } from "../plan";
import { area, columnOf } from "./address";
import type { Expression } from "./formula";
import { decimals, STYLES } from "./look";
import type { Sheet, Words } from "./sheet";

export interface Column {
  readonly title: Words;
  readonly unit?: Words;
  /** How many columns of the page it takes. */
  readonly span?: number;
  readonly align?: CellStyle["align"];
  readonly decimals?: number;
}

/** The body of a table on the page, by column name. */
export class Table<Key extends string> {
  constructor(
    private readonly sheet: Sheet,
    readonly body: Area,
    private readonly areas: Readonly<Record<Key, Area>>,
  ) {}

  /** The place of an entry, which may be several columns wide. */
  at(key: Key, index: number): Area {
    return { ...this.areas[key], row: this.body.row + index, rows: 1 };
  }

  column(key: Key): Area {
    return columnOf(this.areas[key], 0);
  }

  /** The address of an entry, for a formula that can be copied down. */
  ref(key: Key, index: number): Expression {
    return this.sheet.ref(columnOf(this.at(key, index), 0), "column");
  }

  range(key: Key): Expression {
    return this.sheet.ref(this.column(key));
  }

  fill(key: Key, formulaOf: (index: number) => Expression): void {
    for (let index = 0; index < this.body.rows; index++) this.sheet.formula(this.at(key, index), formulaOf(index));
  }
}

/** A line under each row. */
export function rule(sheet: Sheet, { row, column, rows, columns }: Area): void {
  for (let index = 0; index < rows; index++) sheet.style(area(row + index, column, 1, columns), STYLES.ruled);
}

/** Writes the header, with a row of units if there are any, and formats `rows` rows below it. */
export function table<Key extends string>(
  sheet: Sheet,
  columns: Readonly<Record<Key, Column>>,
  rows: number,
  { ruled = true, rowHeight }: { readonly ruled?: boolean; readonly rowHeight?: number } = {},
): Table<Key> {
  const entries = Object.entries<Column>(columns);
  const header = sheet.take(entries.some(([, { unit }]) => unit) ? 2 : 1);
  const width = sumOf(entries, ([, { span = 1 }]) => span);
  const body = { ...sheet.take(rows, rowHeight), columns: width };
  sheet.style({ ...header, columns: width }, STYLES.header);
  if (ruled) rule(sheet, body);
  let next = 0;
  const areas = entries.map(([key, { title, unit, span = 1, align = "right", decimals: count }]) => {
    const cells = area(body.row, next, rows, span);
    sheet.put(area(header.row, next, 1, span), title, { align });
    if (unit) sheet.put(area(header.row + 1, next, 1, span), unit, { ...STYLES.quiet, bold: false, align });
    sheet.style(cells, count === undefined ? { align } : decimals(count));
    next += span;
    return [key, cells];
  });
  return new Table(sheet, body, Object.fromEntries(areas));
}

/** A titled table beside the page. Gives its body. */
export function sideTable(sheet: Sheet, title: Words, columns: readonly Column[], rows: number): Area {
  const body = area(4, sheet.takeSide(columns.length), rows, columns.length);
  sheet.style(area(1, body.column, rows + 3, body.columns), STYLES.base);
  sheet.style(area(2, body.column, 2, body.columns), { ...STYLES.header, align: "right" });
  sheet.put(area(1, body.column), title, { ...STYLES.quiet, bold: true });
  columns.forEach((column, index) => {
    sheet.put(area(2, body.column + index), column.title);
    sheet.put(area(3, body.column + index), column.unit ?? "", { ...STYLES.quiet, bold: false });
    if (column.decimals !== undefined) sheet.style(columnOf(body, index), decimals(column.decimals));
  });
  return body;
}
