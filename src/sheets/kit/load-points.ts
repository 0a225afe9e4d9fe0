import { COMMON, VERDICTS } from "../../locale/sheets/common";
import type { Area, Series } from "../plan";
import { area, cellOf, columnOf } from "./address";
import { markers } from "./charts";
import type { Expression } from "./formula";
import type { CheckedLoads } from "./governing";
import { COLORS } from "./look";
import type { Sheet } from "./sheet";
import { type Column, sideTable } from "./table";
import { colourVerdicts, RATIO_COLUMN } from "./verdict";

/** A formula for each row of a table of loads. */
export type OfLoad = (index: number) => Expression;

interface Coordinate extends Column {
  readonly of: OfLoad;
}

function verdictCounts(sheet: Sheet, loads: CheckedLoads): Expression[] {
  const verdicts = [VERDICTS.pass, VERDICTS.fail, VERDICTS.error];
  return verdicts.map((words) => `COUNTIF(${loads.range("verdict")},${sheet.literal(words)})`);
}

/** A native chart has no verdict, and the load that fails may not be on it: the row above it says so. */
function tally(sheet: Sheet, loads: CheckedLoads, drawn: Area): void {
  const [passed, failed, inError] = verdictCounts(sheet, loads);
  const missing = `${passed}+${failed}+${inError}-COUNT(${sheet.ref(drawn)})`;
  const unfailed = `IF(OR(${inError}>0,${passed}=0),${sheet.literal(VERDICTS.incomplete)},${sheet.literal(VERDICTS.loadsPass)})`;
  const verdict = `IF(${failed}>0,${sheet.literal(VERDICTS.loadsFail)}&${failed},${unfailed})`;
  const row = sheet.take();
  sheet.formula(row, `${verdict}&IF(${missing}>0,". "&${sheet.literal(COMMON.notDrawn)}&(${missing}),"")`);
  colourVerdicts(sheet, row);
}

/**
 * The loads for which `belongs` is true as points of a chart, with their tally on the sheet's next row. One text among
 * its x values makes Excel plot 1, 2, 3 in their place, so the chart reads a copy in which every other row repeats the
 * worst point.
 */
export function loadPoints(
  sheet: Sheet,
  loads: CheckedLoads,
  x: Coordinate,
  y: Coordinate,
  belongs?: OfLoad,
): Series[] {
  const { rows } = loads.body;
  const own = sideTable(sheet, COMMON.loadPoints, [x, y, RATIO_COLUMN], rows);
  const plotted = sideTable(sheet, COMMON.plottedPoints, [x, y], rows + 1);
  const ratios = columnOf(own, 2);
  const worst = { ...plotted, rows: 1 };
  const each = { ...plotted, row: plotted.row + 1, rows };
  const isDrawn: OfLoad = (index) => `COUNT(${sheet.ref(area(own.row + index, own.column, 1, 2))})=2`;
  for (let index = 0; index < rows; index++) {
    sheet.formula(cellOf(ratios, index), `IF(${isDrawn(index)},${loads.ref("ratio", index)},"")`);
  }
  // The origin would stand for a safe load, so it serves only an empty table. A chart leaves #N/A out.
  const withoutPoints = `IF(${verdictCounts(sheet, loads).join("+")}>0,NA(),0)`;
  [x, y].forEach((coordinate, column) => {
    const place = `MATCH(MAX(${sheet.ref(ratios)}),${sheet.ref(ratios)},0)`;
    const fallback = sheet.formula(
      cellOf(worst, 0, column),
      `IFERROR(INDEX(${sheet.ref(columnOf(own, column))},${place})+0,${withoutPoints})`,
    );
    for (let index = 0; index < rows; index++) {
      const value = belongs ? `IF(${belongs(index)},${coordinate.of(index)}+0,"")` : `${coordinate.of(index)}+0`;
      const rated = `IF(ISNUMBER(${loads.ref("ratio", index)}),IFERROR(${value},""),"")`;
      const cell = sheet.formula(cellOf(own, index, column), rated);
      sheet.formula(cellOf(each, index, column), `IF(${isDrawn(index)},${cell},${fallback})`);
    }
  });
  tally(sheet, loads, ratios);
  return [
    markers(sheet.say(COMMON.loads), each, COLORS.demand, "circle"),
    markers(sheet.say(COMMON.worstDrawn), worst, COLORS.governing, "diamond"),
  ];
}
