import { areaAt } from "../addresses";
import { HostError } from "./errors";

export const BUSY = "#BUSY!";

const PLAIN = {
  numberFormat: "General",
  bold: false,
  italic: false,
  size: 11,
  color: "#000000",
  fill: null,
  horizontalAlignment: "General",
  verticalAlignment: "Bottom",
  wrapText: false,
  top: null,
  bottom: null,
  left: null,
  right: null,
  validation: null,
};

export const contains = (area, row, column) =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;

export const meet = (a, b) =>
  contains(a, Math.max(a.row, b.row), Math.max(a.column, b.column)) &&
  contains(b, Math.max(a.row, b.row), Math.max(a.column, b.column));

/** What Excel makes of an entry: it reads one as if it had been typed. */
function parsed(entry, numberFormat) {
  if (entry === "") return {};
  if (typeof entry !== "string") return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (numberFormat === "@") return { value: entry };
  if (entry.trim() !== "" && Number.isFinite(Number(entry))) return { value: Number(entry) };
  if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
  if (/^\d+[/-]\d+$/.test(entry)) return { value: 46_254, numberFormat: "d-mmm" };
  if (!/^[=+-]./.test(entry)) return { value: entry };
  const bare = entry.replace(/"[^"]*"|\{[^}]*\}/g, "");
  if (/[;"]/.test(bare) || bare.split("(").length !== bare.split(")").length) throw new HostError("InvalidArgument");
  return { formula: entry.replace(/^=?/, "="), value: BUSY };
}

export class Sheet {
  /** By `row,column`. A cell has the fields of `PLAIN`, and may have `value`, `formula` and `spilledFrom`. */
  cells = new Map();
  merges = [];
  highlights = [];
  charts = [];
  columnWidths = {};
  rowHeights = {};
  page = {};
  showGridlines = true;
  protected = false;

  constructor(name, id) {
    Object.assign(this, { name, id });
  }

  peek(row, column) {
    return this.cells.get(`${row},${column}`) ?? PLAIN;
  }

  at(row, column) {
    if (this.peek(row, column) === PLAIN) this.cells.set(`${row},${column}`, { row, column, ...PLAIN });
    return this.peek(row, column);
  }

  map({ row, column, rows, columns }, read) {
    const line = (r) => Array.from({ length: columns }, (_, c) => read(this.peek(r, column + c), r, column + c));
    return Array.from({ length: rows }, (_, r) => line(row + r));
  }

  enter(row, column, entry) {
    const cell = this.at(row, column);
    if (entry === "" && cell.spilledFrom) return;
    const content = parsed(entry, cell.numberFormat);
    const blocked = cell.spilledFrom;
    if (blocked) this.show(blocked, [["#SPILL!"]]);
    if (cell.formula) this.show(cell, [[BUSY]]);
    Object.assign(cell, { formula: undefined, value: undefined }, content);
  }

  /** Gives a formula its result, which spills if there is room. */
  show(anchor, values) {
    for (const cell of anchor.spill ?? []) Object.assign(cell, { value: undefined, spilledFrom: undefined });
    const area = { row: anchor.row, column: anchor.column, rows: values.length, columns: values[0].length };
    const [, ...others] = this.map(area, (_, row, column) => this.at(row, column)).flat();
    const merged = others.length > 0 && this.merges.some((merge) => meet(merge, area));
    const blocked = merged || others.some(({ value }) => value !== undefined);
    anchor.value = blocked ? "#SPILL!" : values[0][0];
    anchor.spill = blocked ? [] : others;
    for (const cell of anchor.spill)
      Object.assign(cell, { value: values[cell.row - area.row][cell.column - area.column], spilledFrom: anchor });
  }

  // What follows is for tests, with addresses in A1 style.

  cell(address) {
    const { row, column } = areaAt(address);
    return this.peek(row, column);
  }

  /** Enters a value, or a matrix of them, as a user would. A formula may be given the `result` that it shows. */
  type(address, entries, result) {
    const { row, column } = areaAt(address);
    const matrix = Array.isArray(entries) ? entries : [[entries]];
    matrix.forEach((line, r) => line.forEach((entry, c) => this.enter(row + r, column + c, entry)));
    if (result) this.show(this.at(row, column), result);
  }

  values(address) {
    return this.map(areaAt(address), ({ value }) => value ?? "");
  }

  /** The cells that hold something, row by row. */
  filled() {
    const cells = [...this.cells.values()].filter(({ value }) => value !== undefined);
    return cells.sort((a, b) => a.row - b.row || a.column - b.column);
  }

  formulas() {
    return this.filled().flatMap(({ formula }) => formula ?? []);
  }

  /** All that a user could see or lose, as plain data. */
  state() {
    const cells = {};
    for (const [key, cell] of this.cells) {
      const fields = ["formula", "value", ...Object.keys(PLAIN)].filter((name) => cell[name] !== PLAIN[name]);
      if (fields.length > 0) cells[key] = Object.fromEntries(fields.map((name) => [name, cell[name]]));
    }
    return JSON.parse(JSON.stringify({ ...this, cells }));
  }
}

export class Workbook {
  lastId = 0;
  sheets = [];
  protected = false;
  /** True while the user is editing a cell. */
  editing = false;

  constructor(firstSheet) {
    this.active = this.add(firstSheet);
    this.select("A1");
  }

  newId() {
    return `{${++this.lastId}}`;
  }

  add(name) {
    this.sheets.push(new Sheet(name, this.newId()));
    return this.sheets.at(-1);
  }

  sheet(nameOrId) {
    return this.sheets.find(({ name, id }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
  }

  select(address) {
    const { sheet, ...area } = areaAt(address);
    if (sheet) this.active = this.sheet(sheet);
    this.selection = area;
  }
}
