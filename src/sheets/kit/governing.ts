import { COMMON } from "../../locale/sheets/common";
import { fieldPairs } from "./fields";
import type { Expression } from "./formula";
import { GOVERNING } from "./look";
import type { Sheet } from "./sheet";
import type { Table } from "./table";
import { UNBOUNDED } from "./verdict";

export type CheckedLoads = Pick<Table<"label" | "ratio" | "verdict">, "body" | "range" | "ref" | "column">;

/** The greatest utilisation among those that are numbers. */
function greatest(loads: CheckedLoads): Expression {
  return `MAXIFS(${loads.range("ratio")},${loads.range("ratio")},">=0")`;
}

/** The place of the governing load in its table; an error if no load has a result. */
export function governingIndex(loads: CheckedLoads): Expression {
  const placeOf = (ratio: Expression): Expression => `MATCH(${ratio},${loads.range("ratio")},0)`;
  return `IFERROR(${placeOf(UNBOUNDED)},${placeOf(greatest(loads))})`;
}

/** Names the governing load on the sheet's next row, and marks its row of the table as the results change. */
export function governingLoad(sheet: Sheet, loads: CheckedLoads): void {
  const label = `IFERROR(INDEX(${loads.range("label")},${governingIndex(loads)})&"","–")`;
  const ratio = `IFERROR(INDEX(${loads.range("ratio")},${governingIndex(loads)}),"–")`;
  const shown = fieldPairs(
    sheet,
    { label: { label: COMMON.governingLoad, formula: label } },
    { ratio: { label: COMMON.greatestRatio, formula: ratio, decimals: 3, unit: "" } },
  );
  const first = loads.ref("ratio", 0);
  const beforeVerdict = { ...loads.body, columns: loads.column("verdict").column - loads.body.column };
  sheet.highlight(beforeVerdict, `IF(ISERROR(${first}),FALSE,${first}=${shown.ratio})`, GOVERNING);
}
