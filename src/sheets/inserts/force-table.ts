import { COMMON, VERDICTS } from "../../locale/sheets/common";
import { INSERTS } from "../../locale/sheets/inserts";
import { columnOf } from "../kit/address";
import { fieldPairs } from "../kit/fields";
import { call, quoted } from "../kit/formula";
import { governingLoad } from "../kit/governing";
import { heading, note, title } from "../kit/headings";
import { AS_TYPED, IN_ERROR, STYLES } from "../kit/look";
import { Sheet } from "../kit/sheet";
import { table } from "../kit/table";
import { bannerRow, colourVerdicts, overallVerdict, verdictOf } from "../kit/verdict";
import type { SheetPlan } from "../plan";
import { BIAXIAL_COLUMNS, type BiaxialLoads } from "./checked-loads";
import type { Destination, SectionInput } from "./input";
import { sectionCells } from "./section-cells";

/** In kN and kNm, with N positive in compression. A string stands for a cell that could not be read. */
export interface ForceRow {
  readonly label: string;
  readonly N: number | string;
  readonly Mx: number | string;
  readonly My: number | string;
}

const FORCES = ["N", "Mx", "My"] as const;

/** Styles go by column and nothing is merged, since a table may have thousands of rows. */
function writeForces(sheet: Sheet, loads: BiaxialLoads, rows: readonly ForceRow[]): void {
  sheet.style(loads.column("label"), AS_TYPED);
  for (const force of FORCES) sheet.style(loads.column(force), STYLES.input);
  rows.forEach((row, index) => {
    sheet.put(columnOf(loads.at("label", index), 0), row.label);
    for (const force of FORCES) {
      // The mark keeps an unread cell an error: bare, it might pass for a blank or for a number in other units.
      const value = row[force];
      sheet.put(loads.at(force, index), typeof value === "number" ? value : `? ${value}`);
    }
  });
}

function summary(sheet: Sheet, loads: BiaxialLoads): void {
  governingLoad(sheet, loads);
  const failing = `COUNTIF(${loads.range("verdict")},${sheet.literal(VERDICTS.fail)})`;
  const inError = `ROWS(${loads.range("ratio")})-COUNT(${loads.range("ratio")})`;
  fieldPairs(
    sheet,
    { failing: { label: INSERTS.failingRows, formula: failing, decimals: 0, unit: "" } },
    { inError: { label: INSERTS.errorRows, formula: inError, decimals: 0, unit: "" } },
  );
}

/** A force table with one spilled check. `notes` are printed above it. */
export function forceTablePlan(
  section: SectionInput,
  rows: readonly ForceRow[],
  { language, origin }: Destination,
  notes: readonly string[] = [],
): SheetPlan {
  const sheet = new Sheet(language, origin);
  title(sheet, INSERTS.forceTable);
  const banner = bannerRow(sheet);
  const cell = sectionCells(sheet, section);
  heading(sheet, COMMON.results);
  const summaryRows = sheet.take(2);
  heading(sheet, COMMON.loads);
  for (const words of [...notes, INSERTS.forceTableSigns]) note(sheet, words);
  const loads = table(sheet, BIAXIAL_COLUMNS, rows.length, { ruled: false });
  writeForces(sheet, loads, rows);
  const forces = FORCES.map((force) => loads.range(force));
  sheet.spill(loads.column("ratio"), call("RC.SEC.CHECK", cell, ...forces, quoted("sign=compression")));
  sheet.spill(loads.column("verdict"), verdictOf(sheet, loads.range("ratio")));
  colourVerdicts(sheet, loads.column("verdict"));
  sheet.highlight({ ...loads.body, columns: loads.body.columns - 1 }, `ISERROR(${loads.ref("ratio", 0)})`, IN_ERROR);
  sheet.writeAt(summaryRows.row, () => summary(sheet, loads));
  overallVerdict(sheet, banner, [loads.column("verdict")]);
  return sheet.plan(INSERTS.forceTable);
}
