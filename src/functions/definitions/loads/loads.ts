import { Problem } from "../../../core/problem";
import { AXIAL_SIGNS, LOAD_QUANTITIES } from "../../../locale/quantities/loads";
import {
  type Force,
  FORCES,
  type ForceTable,
  LABEL_JOINT,
  type Load,
  readForceTable,
} from "../../../notation/force-table/table";
import { orProblem } from "../../../notation/problems";
import { errorIn, plainCell } from "../../calling/arguments";
import { define, type Table, type Value } from "../../calling/definition";
import { LONGEST_TEXT } from "../../calling/limits";
import { type Unit, UNITS } from "../../calling/units";

const MOST_TABLE_CELLS = 3_000_000;

const { none, axial, kN, kNm } = UNITS;
const FORCE_UNITS: Record<Force, Unit> = { N: axial, Mx: kNm, My: kNm, Vy: kN, Vx: kN, T: kNm };

/** An error in a cell of the table stays the error that it was. */
function upstreamProblem(text: unknown): Problem | undefined {
  const problem = errorIn(text) && orProblem(() => plainCell(text));
  return problem instanceof Problem ? new Problem(problem.kind, problem.code, "table", problem.facts) : undefined;
}

function forceOf({ forces }: Load, force: Force): Value | Problem {
  const value = forces[force];
  return value instanceof Problem ? (upstreamProblem(value.facts.read) ?? value) : value;
}

function labelOf({ label }: Load): Value | Problem {
  const problem = label.includes("#") ? label.split(LABEL_JOINT).map(upstreamProblem).find(Boolean) : undefined;
  return problem ?? label.slice(0, LONGEST_TEXT);
}

function byLoad(columns: Unit[], cells: (load: Load) => (Value | Problem)[]): Table<ForceTable, { table: ForceTable }> {
  return { columns, rows: ({ loads }) => loads.map(cells) };
}

function forceColumn(force: Force): Table<ForceTable, { table: ForceTable }> {
  return byLoad([FORCE_UNITS[force]], (load) => [forceOf(load, force)]);
}

export const LOADS = define({
  name: "RC.LOADS",
  parameters: { table: { readRange: readForceTable, mostCells: MOST_TABLE_CELLS, keepsErrors: true } },
  compute: ({ table }) => table,
  main: "loads",
  outs: {
    loads: byLoad([none, ...FORCES.map((force) => FORCE_UNITS[force])], (load) => [
      labelOf(load),
      ...FORCES.map((force) => forceOf(load, force)),
    ]),
    label: byLoad([none], (load) => [labelOf(load)]),
    N: forceColumn("N"),
    Mx: forceColumn("Mx"),
    My: forceColumn("My"),
    Vy: forceColumn("Vy"),
    Vx: forceColumn("Vx"),
    T: forceColumn("T"),
    envelope: byLoad([none], ({ envelope }) => [envelope]),
  },
  descriptions: LOAD_QUANTITIES,
  extraLines: ({ columns, axialSign }) =>
    columns.map(({ force, heading, unit }) => ({
      symbol: force,
      value: heading,
      unit: { label: unit, size: 1 },
      description: force === "N" ? AXIAL_SIGNS[axialSign] : LOAD_QUANTITIES[force],
    })),
});
