import type { WorkingLine } from "../../functions/calling/working";
import type { Language, Text } from "../../locale/language";
import { COLUMNS, REPORT_WORDS as WORDS } from "../../locale/report/document";
import { UNCONFIRMED } from "../../locale/working";
import { setFormula } from "../maths/formula";
import { withIdentity } from "../maths/identities";
import { numberText, rounded, type Rounded, roundedRatio } from "../maths/numbers";
import { symbolOf } from "../maths/symbols";
import type { Block, Cell, Column, Rich, Table } from "../model";
import { flat, plain, say } from "../text";

const UNCONFIRMED_MARK = "†";

/** A formula shares a line with its numbers if together they have no more letters. */
const LINE_LENGTH = 64;

export const NO_VALUE: Cell = { lines: [plain("—")] };

export function textCell(text: string): Cell {
  return { lines: [plain(text)] };
}

export function numberCell(value: number, shown: Rounded, language: Language): Cell {
  const number = { value: shown.mantissa === 0 ? 0 : value, decimals: shown.power === 0 ? shown.decimals : undefined };
  return { lines: [numberText(shown, language)], ...(Number.isFinite(value) && { number }) };
}

/** The cell holds the rounded number, or a sheet would show a narrow failure as 1.000. */
export function ratioCell(ratio: number, language: Language): Cell {
  const shown = roundedRatio(ratio);
  return numberCell(shown.mantissa, shown, language);
}

export function column(title: Text, width: number, language: Language, look?: Partial<Column>): Column {
  return { title: [say(title, language)], width, ...look };
}

export function quantityColumn(symbol: string, unit: string, width: number): Column {
  return { title: [symbolOf(symbol), ...(unit ? [plain(`[${unit}]`)] : [])], width, align: "right" };
}

/** Names and their values, without a header. */
export function entries(rows: readonly (readonly [Text, string])[], language: Language): Table {
  return {
    kind: "table",
    columns: [3, 7].map((width) => ({ title: [], width })),
    rows: rows.map(([name, value]) => [textCell(name[language]), textCell(value)]),
  };
}

/** The working's long remark on a clause, as a mark that `withFootnote` explains. */
export function clauseCell(clause: string, language: Language): Cell {
  return textCell(clause.replace(` (${UNCONFIRMED[language]})`, `\u00a0${UNCONFIRMED_MARK}`));
}

/** For a table whose last column holds clauses. */
export function withFootnote(table: Table, language: Language): Block[] {
  const marked = table.rows.some((row) => flat(row[row.length - 1].lines[0]).includes(UNCONFIRMED_MARK));
  const text = say(WORDS.unconfirmedNote, language, { mark: UNCONFIRMED_MARK });
  return marked ? [table, { kind: "note", text }] : [table];
}

function calculation(line: WorkingLine, lines: readonly WorkingLine[], language: Language): Rich[] {
  const { symbol, value } = line;
  const set = typeof value === "number" && setFormula(withIdentity({ ...line, value }, lines), lines, language);
  if (!set) return [];
  const equals = (right: Rich): Rich => [{ text: " =\u00a0" }, ...right];
  const first = [...symbolOf(symbol), ...equals(set.symbols)];
  const second = [...equals(set.numbers), ...(set.inBaseUnits ? equals(set.inBaseUnits) : [])];
  return flat([...first, ...second]).length <= LINE_LENGTH ? [[...first, ...second]] : [first, second];
}

function valueCell({ symbol, value }: WorkingLine, language: Language): Cell {
  if (typeof value === "boolean") return textCell((value ? WORDS.yes : WORDS.no)[language]);
  if (typeof value === "string") return value === "" ? NO_VALUE : textCell(value);
  return symbol.startsWith("ratio") ? ratioCell(value, language) : numberCell(value, rounded(value), language);
}

/** A row a line: what it is, its formula with the numbers put in, its value, and its clause. */
export function workingTable(lines: readonly WorkingLine[], language: Language): Block[] {
  const columns = [
    column(COLUMNS.calculation, 56, language, { hanging: true }),
    { title: [], width: 7, align: "right" } as const,
    column(COLUMNS.value, 10.5, language, { align: "right" }),
    column(COLUMNS.unit, 7, language),
    column(COLUMNS.clause, 23, language, { small: true }),
  ];
  const rows = lines.map((line) => [
    { lines: [plain(line.description), ...calculation(line, lines, language)] },
    { lines: [symbolOf(line.symbol)] },
    valueCell(line, language),
    textCell(line.value === "" ? "" : line.unit.label),
    clauseCell(line.clause, language),
  ]);
  return withFootnote({ kind: "table", columns, rows }, language);
}
