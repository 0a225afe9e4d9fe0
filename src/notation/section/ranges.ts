import { boundaryOf, contains, distance, distanceToSegment, TOUCHING } from "../../core/section/boundary";
import type { PointBars } from "../../core/section/layout";
import type { Profile } from "../../core/section/profile";
import { hasPitch, type Reinforcement, reinforcementOf } from "../../core/section/reinforcement";
import type { Point } from "../../core/section/shape";
import { readDiameter, readReinforcement, reinforcementText } from "../bars";
import { type Cell, type Grid, isBlank } from "../cell";
import { AREA, type Dimension, LENGTH } from "../dimensions";
import { quoting } from "../problems";
import { readQuantity } from "../quantity";
import { normalise } from "../text";
import { MOST_VERTICES, readCoordinate } from "./points";
import { badInput } from "./problems";

type Row = readonly Cell[];

/** Words alone: a row with a number, or with a bar such as `Ø16`, is data, however badly typed. */
function isHeader(row: Row): boolean {
  const isWords = (cell: Cell): boolean =>
    typeof cell === "string" && !/^([\d+.,-]|(ø|fi|phi|f|d) ?\d)/.test(normalise(cell));
  return !row.every(isBlank) && row.every((cell) => isBlank(cell) || isWords(cell));
}

/** A heading such as `x [cm]` sets the unit of the bare numbers below it. */
function sizeUnder(heading: Cell, dimension: Dimension): number | undefined {
  return dimension.sizes.get(/(?:^|[ ([_])([cdm]?m[2q]?) ?[)\]]?$/.exec(normalise(String(heading)))?.[1] ?? "");
}

interface PlacedRow {
  readonly point: Point;
  readonly row: Row;
  /** Of the third column, with its unit where that stands in a row of its own. */
  readonly heading: string;
}

function placedRows(grid: Grid): PlacedRow[] {
  let [sizes, heading, inHeader] = [[1, 1], "", false];
  return grid.flatMap((row) => {
    const followsHeader = inHeader;
    inHeader = isHeader(row);
    if (inHeader) {
      if (/^y\b/i.test(String(row[0]))) throw badInput("yBeforeX");
      sizes = sizes.map((size, i) => sizeUnder(row[i], LENGTH) ?? size);
      if (!isBlank(row[2])) heading = normalise(`${followsHeader ? heading : ""} ${row[2]}`);
      return [];
    }
    if (row.length > 2 && isBlank(row[2])) return [];
    const [x, y] = sizes.map((size, i) =>
      isBlank(row[i]) ? 0 : quoting(String(row[i]), () => readCoordinate(row[i], "thousands", size)),
    );
    return [{ point: { x, y }, row, heading }];
  });
}

const ORIGIN: Point = { x: 0, y: 0 };

/** The corner of an outline drawn from the origin: a side runs along an axis, and the rest does not surround it. */
function isEvidentCorner(before: Point, after: Point, others: readonly Point[]): boolean {
  const onAxis = ({ x, y }: Point): boolean => x === 0 || y === 0;
  return (onAxis(before) || onAxis(after)) && !contains(boundaryOf([{ kind: "polygon", vertices: others }]), ORIGIN);
}

/** Without ring numbers a blank row arrives as (0, 0). It is refused unless only one reading makes sense. */
function outlineOf(rows: readonly PlacedRow[]): Point[] {
  const others: Point[] = [];
  const gaps = new Set<number>();
  for (const { point, row } of rows) {
    if (row.every(isBlank)) gaps.add(others.length);
    else others.push(point);
  }
  const count = others.length;
  const isClosed = count > 3 && distance(others[0], others[count - 1]) <= TOUCHING;
  if (isClosed || others.some((point) => distance(point, ORIGIN) === 0)) [0, count].forEach((gap) => gaps.delete(gap));
  const neighbours = (gap: number): [Point, Point] => [others[(gap + count - 1) % count], others[gap % count]];
  const [gap, ...more] = [...gaps].filter((at) => count > 0 && distanceToSegment(ORIGIN, ...neighbours(at)) > TOUCHING);
  if (gap === undefined) return others;
  const isVertex = count < 3 || (gap < count && isEvidentCorner(...neighbours(gap), others));
  if (!isVertex || more.some((at) => at < count)) throw badInput("blankOrOrigin");
  return [...others.slice(0, gap), ORIGIN, ...others.slice(gap)];
}

function numberedRings(rows: readonly PlacedRow[]): Point[][] {
  const rings = new Map<number, Point[]>();
  for (const { point, row } of rows) {
    const number = typeof row[2] === "boolean" ? NaN : Number(row[2]);
    if (!Number.isInteger(number) || number < 1) throw badInput("notARingNumber", undefined, { read: String(row[2]) });
    if (!rings.has(number)) rings.set(number, []);
    rings.get(number)?.push(point);
  }
  if (!rings.has(1)) throw badInput("notARingNumber");
  return [...rings].sort(([a], [b]) => a - b).map(([, ring]) => ring);
}

/** Columns x, y and, optionally, the number of the ring. */
export function readVertexRange(grid: Grid): Profile {
  const columns = grid[0].length;
  if (columns < 2 || columns > 3) throw badInput("notVertices");
  const rows = placedRows(grid);
  const rings = columns === 2 ? [outlineOf(rows)] : numberedRings(rows);
  if (rings.flat().length > MOST_VERTICES) throw badInput("tooManyVertices", undefined, { most: MOST_VERTICES });
  return { kind: "polygon", rings };
}

const USUAL_DIAMETERS = [12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32];

/** Under a heading such as `Ø` or `diametro` a bare number is a diameter; elsewhere it is an area. */
function steelOf({ row: [, , cell], heading }: PlacedRow): Reinforcement {
  if (typeof cell === "string" && /[^\d\s.,]/.test(cell)) return readReinforcement(cell);
  if (/^(ø|fi|phi|d|diam[a-z]*)($|[ ([.])/.test(heading)) {
    const phi = readDiameter(readQuantity(cell, LENGTH, "thousands", sizeUnder(heading, LENGTH)));
    return reinforcementOf([{ count: 1, phi }]);
  }
  const size = sizeUnder(heading, AREA);
  const area = readQuantity(cell, AREA, "thousands", size);
  if (size === undefined && USUAL_DIAMETERS.includes(area)) throw badInput("areaOrDiameter", undefined, { area });
  return readReinforcement(area);
}

/** Columns x, y and bar. Neighbouring rows of the same bar make one group. */
export function readBarRange(grid: Grid): PointBars[] {
  if (grid[0].length !== 3) throw badInput("notABarRange");
  const groups: { place: "points"; steel: Reinforcement; points: Point[] }[] = [];
  for (const placed of placedRows(grid)) {
    const read = String(placed.row[2]);
    const steel = quoting(read, () => steelOf(placed));
    if (hasPitch(steel)) throw badInput("notABarRange", undefined, { read });
    const last = groups[groups.length - 1];
    if (last && reinforcementText(last.steel) === reinforcementText(steel)) last.points.push(placed.point);
    else if (steel.area > 0) groups.push({ place: "points", steel, points: [placed.point] });
  }
  return groups;
}
