import { area } from "./address";
import { inputCell } from "./fields";
import type { Expression } from "./formula";
import type { Sheet } from "./sheet";
import type { Table } from "./table";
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
