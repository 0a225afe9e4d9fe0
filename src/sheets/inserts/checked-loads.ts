import { COMMON } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { call, type Expression } from "../kit/formula";
import { governingLoad } from "../kit/governing";
import { heading, note } from "../kit/headings";
import type { OfLoad } from "../kit/load-points";
import { loadRows } from "../kit/loads";
import type { Sheet } from "../kit/sheet";
import { type Column, type Table, table } from "../kit/table";
import { RATIO_COLUMN, VERDICT_COLUMN } from "../kit/verdict";
import type { LoadInput } from "./input";
import type { RectangleCells } from "./rectangle-cells";

const SPARE_ROWS = 2;

const label = (span: number): Column => ({ title: COMMON.load, span, align: "left" });
const force = (title: string, unit: string): Column => ({ title, unit, decimals: 1 });
const N = force("NEd", "kN");
const OUTCOME = { ratio: RATIO_COLUMN, verdict: VERDICT_COLUMN };

export const BIAXIAL_COLUMNS = { label: label(5), N, Mx: force("MxEd", "kNm"), My: force("MyEd", "kNm"), ...OUTCOME };
const UNIAXIAL_COLUMNS = { label: label(6), N, Mx: force("MEd", "kNm"), ...OUTCOME };

export type UniaxialLoads = Table<keyof typeof UNIAXIAL_COLUMNS>;
export type BiaxialLoads = Table<keyof typeof BIAXIAL_COLUMNS>;

export function rectangleLoads(sheet: Sheet, cells: RectangleCells, loads: readonly LoadInput[]): UniaxialLoads {
  heading(sheet, COMMON.loads);
  const rows = table(sheet, UNIAXIAL_COLUMNS, loads.length + SPARE_ROWS);
  const whenLoaded = loadRows(sheet, rows, ["N", "Mx"], loads);
  rows.fill("ratio", (index) => {
    const forces = [rows.ref("N", index), rows.ref("Mx", index)];
    return whenLoaded(index, call("RC.CHECK", ...cells.leading, ...forces, cells.d1, cells.options));
  });
  governingLoad(sheet, rows);
  note(sheet, INSERTS.signs);
  note(sheet, INSERTS.resistanceOnly);
  return rows;
}

export function sectionLoads(sheet: Sheet, section: Expression, loads: readonly LoadInput[]): BiaxialLoads {
  heading(sheet, COMMON.loads);
  const rows = table(sheet, BIAXIAL_COLUMNS, loads.length + SPARE_ROWS);
  const forces = ["N", "Mx", "My"] as const;
  const whenLoaded = loadRows(sheet, rows, forces, loads);
  rows.fill("ratio", (index) =>
    whenLoaded(index, call("RC.SEC.CHECK", section, ...forces.map((key) => rows.ref(key, index)))),
  );
  governingLoad(sheet, rows);
  note(sheet, INSERTS.signs);
  note(sheet, INSERTS.resistanceOnly);
  return rows;
}

/** Within 0.05 kN, as a force shown to one decimal is. */
export function isAtAxialForce(loads: BiaxialLoads, N: Expression): OfLoad {
  return (index) => `ABS(${loads.ref("N", index)}-${N})<=0.05`;
}

/** Each load's moment along a direction in degrees, and whether it lies in that plane, to about 0.05°. */
export function inPlane(loads: BiaxialLoads, angle: Expression): { moment: OfLoad; belongs: OfLoad } {
  const [cos, sin] = ["COS", "SIN"].map((name) => `${name}(RADIANS(${angle}))`);
  const moment: OfLoad = (index) => `(${loads.ref("Mx", index)}*${cos}+${loads.ref("My", index)}*${sin})`;
  const across: OfLoad = (index) => `${loads.ref("My", index)}*${cos}-${loads.ref("Mx", index)}*${sin}`;
  return { moment, belongs: (index) => `ABS(${across(index)})<=ABS(${moment(index)})/1000` };
}
