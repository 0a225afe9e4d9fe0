import { COMMON } from "../../locale/sheets/common";
import type { Series } from "../plan";
import { area, cellOf, columnOf } from "./address";
import { markers, plottable } from "./charts";
import { inputCell } from "./fields";
import type { Expression } from "./formula";
import { type CheckedLoads, governingIndex } from "./governing";
import { COLORS } from "./look";
import type { Sheet } from "./sheet";
import { type Column, sideTable, type Table } from "./table";
import { colourVerdicts, verdictOf } from "./verdict";

type LoadTable<Key extends string> = Table<Key | "label" | "ratio" | "verdict">;

/** Makes a formula of a load's row show nothing while the row has no forces. */
type WhenLoaded = (index: number, formula: Expression) => Expression;

/** Fills the inputs and verdicts of a table of loads. `forces` are neighbouring columns; rows beyond `loads` are spare. */
export function loadRows<Key extends string, Force extends Key>(
  sheet: Sheet,
  rows: LoadTable<Key>,
  forces: readonly Force[],
  loads: readonly ({ readonly label: string } & Partial<Record<Force, number>>)[],
): WhenLoaded {
  for (let index = 0; index < rows.body.rows; index++) {
    inputCell(sheet, rows.at("label", index), { value: loads[index]?.label ?? "", asTyped: true }, "left");
    for (const force of forces) inputCell(sheet, rows.at(force, index), { value: loads[index]?.[force] ?? "" });
  }
  const whenLoaded: WhenLoaded = (index, formula) => {
    const cells = area(rows.body.row + index, rows.column(forces[0]).column, 1, forces.length);
    return `IF(COUNTA(${sheet.ref(cells, "column")})=0,"",${formula})`;
  };
  rows.fill("verdict", (index) => whenLoaded(index, verdictOf(sheet, rows.ref("ratio", index))));
  colourVerdicts(sheet, rows.column("verdict"));
  return whenLoaded;
}

interface Coordinate extends Column {
  readonly of: (index: number) => Expression;
}

/**
 * The loads as points of a chart. One text among its x values makes Excel plot 1, 2, 3 in their place, so the chart
 * reads a copy in which a row without a result repeats the governing point.
 */
export function loadPoints(sheet: Sheet, loads: CheckedLoads, x: Coordinate, y: Coordinate): Series[] {
  const { rows } = loads.body;
  const own = sideTable(sheet, COMMON.loadPoints, [x, y], rows);
  const plotted = sideTable(sheet, COMMON.plottedPoints, [x, y], rows + 1);
  const governing = { ...plotted, rows: 1 };
  const each = { ...plotted, row: plotted.row + 1, rows };
  [x, y].forEach((coordinate, column) => {
    const worst = `INDEX(${sheet.ref(columnOf(own, column))},${governingIndex(loads)})`;
    // A governing load typed with its unit is left out: at 0 it would look safe.
    const shown = `IF(COUNT(${loads.range("ratio")})=0,0,${plottable(worst)})`;
    const fallback = sheet.formula(cellOf(governing, 0, column), shown);
    for (let index = 0; index < rows; index++) {
      const value = `IF(ISNUMBER(${loads.ref("ratio", index)}),IFERROR(${coordinate.of(index)}+0,""),"")`;
      const cell = sheet.formula(cellOf(own, index, column), value);
      const point = sheet.ref(area(own.row + index, own.column, 1, 2));
      sheet.formula(cellOf(each, index, column), `IF(COUNT(${point})=2,${cell},${fallback})`);
    }
  });
  return [
    markers(sheet.say(COMMON.loads), each, COLORS.demand, "circle"),
    markers(sheet.say(COMMON.governingLoad), governing, COLORS.governing, "diamond"),
  ];
}
