import { type Cell, type Grid, isBlank } from "../cell";
import { type Dimension, FORCE, MOMENT, sizeOf } from "../dimensions";
import { keyword, normalise } from "../text";
import { badInput } from "./problems";

export const FORCES = ["N", "Mx", "My", "Vy", "Vx", "T"] as const;

export type Force = (typeof FORCES)[number];

export function dimensionOf(force: Force): Dimension {
  return /^[NV]/.test(force) ? FORCE : MOMENT;
}

export function isForceUnit(text: string): boolean {
  return (sizeOf(text, FORCE) ?? sizeOf(text, MOMENT)) !== undefined;
}

/** By `keyword`, without the subscript Ed or Sd. A shear goes with the moment of its own plane: V2 with M3. */
const NAMES: Readonly<Record<Force, RegExp>> = {
  N: /^(n|p|axial|axialforce|axialload|assiale|normale|(sforzo|forza|azione)(normale|assiale))$/,
  Mx: /^(m|mx|mxx|m3|m33|mf|momenty|moment|bendingmoment|momento|momentoflettente|flettente)$/,
  My: /^(my|myy|m2|m22|momentz)$/,
  Vy: /^(v|vy|v2|v22|ty|t2|shearz|shear|shearforce|taglio)$/,
  Vx: /^(vx|v3|v33|tx|t3|sheary)$/,
  T: /^(t|mt|torsion|torque|torsione|torcente|momentotorcente)$/,
};

/** Forces on axes that we cannot place: beside `Mz`, `Mx` is usually the torsion. */
const FOREIGN_FORCE =
  /^([nmvtfq]([xyz123]|max|min)|m[xyz23]?(max|min|sup|inf|top|bot)|(moment|shear|sforzo|taglio).*)$/;

/** A resistance beside the loads is no load. */
const RESISTANCE = /^[nmvt][xy]?r[sc]?d/;

const ROW_NUMBER = /^n ?[.°]$/;
const LONGEST_HEADING = 80;
const LETTER = /\p{L}/u;

export interface Heading {
  readonly index: number;
  /** As typed. */
  readonly heading: string;
  readonly name: string;
  readonly unit?: string;
  readonly force?: Force;
  /** It looks like a force that we do not know, which must not pass for a column of notes. */
  readonly isForeign: boolean;
}

/** `Axial (kN)`, `NEd [kN]`, `M3 KN-m`, `N_kN`. */
function nameAndUnit(text: string): [string, string?] {
  const bracketed = /^([^([]+)[([](.*)[)\]]$/.exec(text);
  if (bracketed) return [bracketed[1], bracketed[2].trim()];
  const gap = [...text.matchAll(/[\s_,/]+/g)].find(({ 0: { length }, index }) =>
    isForceUnit(text.slice(index + length)),
  );
  // `Sforzo normale N` ends in its symbol, not in a unit.
  if (!gap || /^[NT]$/.test(text.slice(gap.index + gap[0].length))) return [text];
  return [text.slice(0, gap.index), text.slice(gap.index + gap[0].length)];
}

function headingOf(cell: Cell, index: number): Heading {
  const heading = isBlank(cell) ? "" : String(cell).trim();
  // Most cells that come here are blanks or numbers, by the thousand in a range of whole rows.
  if (heading.length > LONGEST_HEADING || !LETTER.test(heading)) return { index, heading, name: "", isForeign: false };
  const [typed, unit] = nameAndUnit(heading);
  const name = ROW_NUMBER.test(normalise(typed)) ? "number" : keyword(typed).replace(/[,:]/g, "");
  const symbol = name.replace(/^([nmvt][xyz23]?)[es]?d([xyz23]?)$/, "$1$2");
  const force = FORCES.find((known) => NAMES[known].test(symbol));
  const endsInUnit = /^[nmvtp]\w{0,4} [nt]$/.test(normalise(typed));
  const seemsForce = FOREIGN_FORCE.test(symbol) || endsInUnit || (unit !== undefined && isForceUnit(unit));
  return { index, heading, name, unit, force, isForeign: !force && seemsForce && !RESISTANCE.test(name) };
}

export function isResistance({ name }: Heading): boolean {
  return RESISTANCE.test(name);
}

export const MOST_COLUMNS = 200;

export function headingsOf(row: readonly Cell[]): Heading[] {
  if (row.filter((cell) => !isBlank(cell)).length > MOST_COLUMNS)
    throw badInput("tooManyColumns", "table", { most: MOST_COLUMNS });
  return row.map(headingOf);
}

export function forceCount(headings: readonly Heading[]): number {
  return new Set(headings.flatMap(({ force, isForeign, name }) => force ?? (isForeign ? name : []))).size;
}

const RULE = /^[\s\-–—=_`:+]+$/;

/** Blank, or a line ruled across a printed table. */
export function isEmptyRow(row: readonly Cell[]): boolean {
  return row.every((cell) => isBlank(cell) || (typeof cell === "string" && RULE.test(cell)));
}

/** Rows of title that may stand above the header, blank ones aside. */
export const MOST_TITLE_ROWS = 100;

/** The first row that names two forces, or else the first that names one. */
export function headerRowOf(grid: Grid): number | undefined {
  let lone: number | undefined;
  for (let row = 0, seen = 0; row < grid.length && seen <= MOST_TITLE_ROWS; row++) {
    if (grid[row].every(isBlank)) continue;
    seen++;
    const count = forceCount(headingsOf(grid[row].filter((cell) => typeof cell === "string")));
    if (count > 1) return row;
    if (count === 1) lone ??= row;
  }
  return lone;
}
