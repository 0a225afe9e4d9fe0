import { Problem } from "../../core/problem";
import { UNITS } from "../../functions/calling/units";
import { evaluate, Refusal } from "../../functions/evaluate";
import type { Language, Text } from "../../locale/language";
import { SIGNS, TABLE_WORDS as WORDS } from "../../locale/pane/table";
import { type Cell, type Grid, isBlank } from "../../notation/cell";
import { type Force, type ForceTable, type Load, readForceTable } from "../../notation/force-table/table";
import { DEFAULT_OPTIONS, type Options } from "../../notation/options/keys";
import { inUnitOf } from "../../notation/quantity";
import type { ForceRow } from "../../sheets/inserts";
import type { Look } from "../context";
import { adviceOf } from "../section/field-reader";

/** What the user has said of a table, where it does not tell or tells wrong. */
export type Answers = Pick<Options, "tableSign" | "decimal">;

export interface Source {
  /** A file's name, an address, or the words for pasted text. */
  readonly name: string;
  /** May throw the parser's `Problem`. */
  readonly grid: () => Grid;
  /** The number by which the user knows the grid's first row. */
  readonly firstRow: number;
}

export interface Reading {
  readonly table: ForceTable;
  readonly rows: readonly ForceRow[];
  /** Where it came from and how it was taken, to print above it. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** True where a number such as `1.250` could be read two ways. */
  readonly asksDecimal: boolean;
}

export interface Unread {
  readonly advice: string;
  readonly asksSign: boolean;
}

export const CHECKED_FORCES = ["N", "Mx", "My"] as const;

export const isChecked = (force: Force): boolean => CHECKED_FORCES.some((checked) => checked === force);

const ROWS_NAMED = 8;

function rowsOf(grid: Grid, { loads, columns }: ForceTable): ForceRow[] {
  return loads.map(({ row, label, forces }) => {
    const [N, Mx, My] = CHECKED_FORCES.map((force) => {
      const value = forces[force];
      if (typeof value === "number") return inUnitOf(value, (force === "N" ? UNITS.kN : UNITS.kNm).size);
      return String(grid[row][columns.find((column) => column.force === force)?.index ?? -1] ?? "");
    });
    return { label, N, Mx, My };
  });
}

const is = (value: unknown, code: string): boolean => value instanceof Problem && value.code === code;

const isReadable = (row: ForceRow): boolean => CHECKED_FORCES.every((force) => typeof row[force] === "number");

/** Unlike a worksheet function, the pane can tell an empty cell from a 0. */
function hasEmptyForce(cells: readonly Cell[], { columns }: ForceTable): boolean {
  return columns.some(({ force, index }) => isChecked(force) && cells[index] !== 0 && isBlank(cells[index]));
}

function warningsOf(grid: Grid, table: ForceTable, rows: readonly ForceRow[], firstRow: number, { t }: Look): string[] {
  const missing = CHECKED_FORCES.filter((force) => !table.columns.some((column) => column.force === force));
  const envelopes = table.loads.filter(({ envelope }) => envelope).length;
  const aboutRows = (words: Text, loads: readonly Load[]): string | false => {
    const named = loads.slice(0, ROWS_NAMED).map(({ row }) => row + firstRow);
    const more = loads.length > ROWS_NAMED ? "…" : "";
    return loads.length > 0 && t(words, { count: loads.length, rows: named.join(", ") + more });
  };
  const unread = table.loads.filter((_, i) => !isReadable(rows[i]));
  const withGaps = table.loads.filter(({ row }) => hasEmptyForce(grid[row], table));
  return [
    missing.length > 0 && t(WORDS.missing, { forces: missing.join(", ") }),
    envelopes > 0 && t(WORDS.envelopes, { count: envelopes }),
    aboutRows(WORDS.unreadable, unread),
    aboutRows(WORDS.emptyForces, withGaps),
  ].filter((warning) => warning !== false);
}

/** The table as understood, or why it could not be. */
export function readSource(source: Source, answers: Answers, look: Look): Reading | Unread {
  const { t, language } = look;
  try {
    const grid = source.grid();
    const table = readForceTable(grid, { ...DEFAULT_OPTIONS, ...answers });
    const rows = rowsOf(grid, table);
    const columns = table.columns.map(({ heading, unit, force }) => `${heading} [${unit}] → ${force}`).join("; ");
    const notes = [
      t(WORDS.rowsFrom, { source: source.name, count: rows.length }),
      `${t(WORDS.columns)}: ${columns}. ${t(WORDS.signNote, { sign: t(SIGNS[table.axialSign]) })}`,
    ];
    const asksDecimal = table.loads.some(({ forces }) =>
      Object.values(forces).some((value) => is(value, "ambiguousForce")),
    );
    return { table, rows, notes, asksDecimal, warnings: warningsOf(grid, table, rows, source.firstRow, look) };
  } catch (error) {
    const asksSign = is(error, "unknownTableSign");
    return { asksSign, advice: asksSign ? t(WORDS.chooseSign) : adviceOf(error, language) };
  }
}

interface TableCheck {
  /** The worst first. */
  readonly rated: readonly (ForceRow & { readonly ratio: number })[];
  /** Of the rows that could be read. */
  readonly refusals: readonly Refusal[];
}

/** The same single call that the sheet will make. */
export function checkRows(section: string, rows: readonly ForceRow[], language: Language): TableCheck {
  const readable = rows.filter(isReadable);
  if (readable.length === 0) return { rated: [], refusals: [] };
  const forces = CHECKED_FORCES.map((force) => readable.map((row) => [row[force]]));
  const cells = evaluate("RC.SEC.CHECK", section, ...forces, `lang=${language}`);
  const ratios = readable.map((_, i) => (cells[i] ?? cells[0])[0]);
  return {
    rated: readable
      .flatMap((row, i) => (typeof ratios[i] === "number" ? { ...row, ratio: ratios[i] } : []))
      .sort((a, b) => b.ratio - a.ratio),
    refusals: ratios.filter((ratio) => ratio instanceof Refusal),
  };
}
