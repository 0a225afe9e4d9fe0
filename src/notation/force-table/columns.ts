import { type Cell, type Grid, isBlank } from "../cell";
import { FORCE, MOMENT, sizeOf } from "../dimensions";
import type { Options } from "../options/keys";
import { normalise } from "../text";
import { dimensionOf, type Force, type Heading, isForceUnit, isResistance } from "./headings";
import { badInput } from "./problems";

export interface Column {
  readonly index: number;
  readonly heading: string;
}

export interface ForceColumn extends Column {
  readonly force: Force;
  /** As typed, or kN or kNm where the table gives none. */
  readonly unit: string;
  readonly unitAssumed: boolean;
  /** In N or N·mm. */
  readonly size: number;
}

export type AxialSign = NonNullable<Options["tableSign"]>;

function isWord(cell: Cell): cell is string {
  return typeof cell === "string" && !isBlank(cell) && !/\d|^#/.test(cell);
}

/** Words under the forces are units if one is known, or if nothing else could say what the units are. */
export function isUnitsRow(row: readonly Cell[], headings: readonly Heading[]): boolean {
  const forces = headings.filter(({ force }) => force);
  const cells = forces.map(({ index }) => row[index]);
  if (!cells.every((cell) => isBlank(cell) || isWord(cell))) return false;
  const hasKnownUnit = cells.some((cell) => isWord(cell) && isForceUnit(cell));
  return hasKnownUnit || (cells.every(isWord) && forces.every(({ unit }) => unit === undefined));
}

/** In Italian `T` is as often the shear (taglio) as the torsion: its unit tells, or another shear beside it. */
function forceOf(column: Heading & { force: Force }, unit: string | undefined, headings: readonly Heading[]): Force {
  if (column.force !== "T" || !/^t([es]?d)?$/.test(column.name)) return column.force;
  if (unit !== undefined) return sizeOf(unit, FORCE) === undefined ? "T" : "Vy";
  if (headings.some(({ force }) => force === "Vy" || force === "Vx")) return "T";
  throw badInput("shearOrTorsion", undefined, { read: column.heading });
}

function forceColumn(column: Heading & { force: Force }, below: Cell, headings: readonly Heading[]): ForceColumn {
  const { index, heading } = column;
  const units = [column.unit, isWord(below) ? below.trim() : undefined].filter((unit) => unit !== undefined);
  const force = forceOf(column, units[0], headings);
  const dimension = dimensionOf(force);
  const [size, restated = size] = units.length ? units.map((unit) => sizeOf(unit, dimension) ?? NaN) : [dimension.size];
  if (size !== restated) {
    const read = `${heading} ${isWord(below) ? below : ""}`.trim();
    throw badInput("unknownForceUnit", undefined, { read, unit: dimension.unit });
  }
  return { index, heading, force, unit: units[0] ?? dimension.unit, unitAssumed: !units.length, size };
}

const OTHER_UNITS =
  /\b(dan|kgf?|tonf?|kips?|lbf?|mn)([ *.-]?[cm]?m)?\b|\b(k?n|t)[ ,*.-]{0,2}[cm]m\b|\b(unit\S*|in):? [nt]\b|[([][nt]m?[,)\]]/;

/** kN and kNm are assumed only where nothing in the table points to other units. */
function checkAssumedUnits(columns: readonly ForceColumn[], titles: Grid): void {
  const assumed = columns.find(({ unitAssumed }) => unitAssumed);
  if (!assumed) return;
  const isOtherUnit = (text: string): boolean =>
    OTHER_UNITS.test(text) || [FORCE, MOMENT].some((kind) => (sizeOf(text, kind) ?? kind.size) !== kind.size);
  const hasOthers =
    columns.some(({ force, size }) => size !== dimensionOf(force).size) ||
    titles.some((row) => row.some((cell) => typeof cell === "string" && isOtherUnit(normalise(cell.slice(0, 500)))));
  if (hasOthers) {
    throw badInput("missingForceUnit", undefined, { read: assumed.heading, unit: assumed.unit });
  }
}

export function forceColumnsOf(headings: readonly Heading[], units: readonly Cell[], titles: Grid): ForceColumn[] {
  const columns: ForceColumn[] = [];
  for (const column of headings) {
    const { force, heading, index } = column;
    const below = units[index] ?? null;
    if (force) columns.push(forceColumn({ ...column, force }, below, headings));
    else if (column.isForeign || (isWord(below) && isForceUnit(below) && !isResistance(column))) {
      throw badInput("unknownForce", undefined, { read: heading });
    }
  }
  const repeated = columns.find(({ force }, i) => columns.findIndex((other) => other.force === force) < i);
  if (repeated) throw badInput("repeatedForce", undefined, { read: repeated.heading, force: repeated.force });
  checkAssumedUnits(columns, titles);
  return columns;
}

/** Which sign the table takes as positive. Only the names that settle it are trusted. */
export function axialSignOf(headings: readonly Heading[], { tableSign }: Options): AxialSign {
  const axial = headings.find(({ force }) => force === "N");
  if (tableSign || !axial) return tableSign ?? "compression";
  if (/^(p|axial)$/.test(axial.name)) return "tension";
  // PRO_SAP also writes N, but negative in compression.
  const isProSap = ["cmb", "m3"].every((name) => headings.some((heading) => heading.name === name));
  if (/^n([es]?d)?$/.test(axial.name) && !isProSap) return "compression";
  throw badInput("unknownTableSign", undefined, { read: axial.heading });
}

const LABEL =
  /^(frame|story|column|beam|brace|pier|elem|elemento|member|asta|trave|pilastro|piano|station|part|steptype|(output|load)?case(\/combo)?|load|caso|c(o?mb|dc).*|label|name|nome|etichetta|id)$/;
const NO_LABEL = /^(casetype|uniquename|stepnum(ber)?)$/;

/** What stands to the left of the forces names the load, and so does a known name anywhere. */
export function isLabel(column: Heading, firstForce: number): boolean {
  if (column.force || isResistance(column)) return false;
  return LABEL.test(column.name) || (column.index < firstForce && !NO_LABEL.test(column.name));
}
