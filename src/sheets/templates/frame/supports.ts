import { FRAME } from "../../../locale/sheets/frame";
import { cellOf } from "../../kit/address";
import { rulesRatio } from "../../kit/checks";
import { longSectionCell, TEMPLATE_SECTION_LENGTH } from "../../kit/fields";
import { call, type Expression, out } from "../../kit/formula";
import { heading } from "../../kit/headings";
import type { Sheet } from "../../kit/sheet";
import { type Column, sideTable, type Table, table } from "../../kit/table";
import { RATIO_COLUMN, VERDICT_COLUMN, verdictColumn, worstOf } from "../../kit/verdict";
import type { Area } from "../../plan";
import { type PadCalls, padCalls } from "../pad";
import { analysis, columnShape, type Frame, SUPPORTS } from "./inputs";

/** The forces that act together at a support: N, the moment at the column's head, and that at its foot. */
const CASES = [
  { name: "N max", N: "N", head: "MwithN", foot: "M01withN" },
  { name: "M max", N: "NwithM", head: "Mcol", foot: "M01withM" },
  { name: "N min", N: "Nmin", head: "MwithNmin", foot: "M01withNmin" },
];

const SYMBOLS = [...CASES.flatMap(({ N, head, foot }) => [N, head, foot]), "Wcol"];
const ROWS = SUPPORTS.length * CASES.length;

const supportOf = (row: number): number => Math.floor(row / CASES.length);

const NAME: Column = { title: FRAME.supportCase, span: 2, align: "left" };
const N: Column = { title: "NEd", unit: "kN", decimals: 1 };
const moment = (title: string): Column => ({ title, unit: "kNm", decimals: 1 });
const ratio = (title: Column["title"]): Column => ({ ...RATIO_COLUMN, title });

/** A force for a row of the tables. `atFoot` is N with the column's weight. */
type Forces = (row: number, force: "N" | "atFoot" | "head" | "foot") => Expression;

function supportForces(sheet: Sheet, frame: Frame): Forces {
  const columns = SYMBOLS.map((title) => ({ title, decimals: 1 }));
  const forces = sideTable(sheet, FRAME.supportForces, columns, SUPPORTS.length);
  sheet.spill(forces, analysis(frame, "uls", SYMBOLS));
  return (row, force) => {
    const read = (symbol: string): Expression =>
      sheet.fromSpill(cellOf(forces, supportOf(row), SYMBOLS.indexOf(symbol)));
    const symbols = CASES[row % CASES.length];
    return force === "atFoot" ? `${read(symbols.N)}+${read("Wcol")}` : read(symbols[force]);
  };
}

function nameRows(sheet: Sheet, rows: Pick<Table<"name">, "at">): void {
  for (let row = 0; row < ROWS; row++) {
    sheet.put(rows.at("name", row), `${SUPPORTS[supportOf(row)]}, ${CASES[row % CASES.length].name}`);
  }
}

function columnChecks(sheet: Sheet, frame: Frame, forces: Forces): Area {
  const { columnBars, concrete, steel, l0, ties, options } = frame;
  heading(sheet, FRAME.columnChecks);
  const section = longSectionCell(
    sheet,
    TEMPLATE_SECTION_LENGTH,
    columnShape(frame),
    columnBars,
    concrete,
    steel,
    options,
  );
  const columns = {
    name: NAME,
    N,
    M02: moment("M02"),
    M01: moment("M01"),
    MEd: moment("MEd"),
    resistance: ratio("N–M"),
    detailing: ratio(FRAME.detailing),
    ratio: RATIO_COLUMN,
    verdict: VERDICT_COLUMN,
  };
  const checks = table(sheet, columns, ROWS);
  // RC.FRAME gives the moments as sizes, so the check is made in both senses for bars that are not symmetric.
  const design = (row: number, symbol: string, angle: Expression): Expression => {
    const [NEd, M02, M01] = (["N", "M02", "M01"] as const).map((key) => checks.ref(key, row));
    return call("RC.COL.MED", section, NEd, M02, l0, M01, angle, options, out(symbol));
  };
  nameRows(sheet, checks);
  // The column's weight counts where N is greatest; in the other cases it would relieve the head.
  checks.fill("N", (row) => forces(row, row % CASES.length ? "N" : "atFoot"));
  checks.fill("M02", (row) => forces(row, "head"));
  checks.fill("M01", (row) => forces(row, "foot"));
  checks.fill("MEd", (row) => design(row, "MEd", "0"));
  checks.fill("resistance", (row) => `MAX(${design(row, "ratio", "{0,180}")})`);
  checks.fill("detailing", (row) =>
    rulesRatio((symbol) => call("RC.COL.RULES", section, checks.ref("N", row), ties, options, out(symbol))),
  );
  worstOf(checks, ["resistance", "detailing"]);
  return verdictColumn(sheet, checks);
}

function padChecks(sheet: Sheet, frame: Frame, forces: Forces): Area {
  heading(sheet, FRAME.padChecks);
  const columns = {
    name: NAME,
    N,
    M: moment("M"),
    soil: ratio(FRAME.soil),
    rigid: ratio(FRAME.rigid),
    tie: ratio(FRAME.tie),
    punching: ratio(FRAME.punching),
    ratio: RATIO_COLUMN,
    verdict: VERDICT_COLUMN,
  };
  const checks = table(sheet, columns, ROWS);
  const given = (key: "B" | "H" | "bars", row: number): Expression => frame.supports.ref(key, supportOf(row));
  const pad = (row: number): PadCalls => {
    const [B, H, bars] = (["B", "H", "bars"] as const).map((key) => given(key, row));
    const load = { N: checks.ref("N", row), MB: checks.ref("M", row), ML: "0" };
    return padCalls({ ...frame, ...load, B, L: B, H, bars, d1: frame.padD1 });
  };
  nameRows(sheet, checks);
  checks.fill("N", (row) => forces(row, "atFoot"));
  // The column's shear, (head + foot)/height, acts over the pad's height too.
  checks.fill("M", (row) => {
    const [head, foot] = [forces(row, "head"), `ABS(${forces(row, "foot")})`];
    return `${foot}+(${head}+${foot})*${given("H", row)}/${frame.height}`;
  });
  checks.fill("soil", (row) => pad(row).soil("ratio"));
  checks.fill("rigid", (row) => `${pad(row).tie("hMin")}/${given("H", row)}`);
  checks.fill("tie", (row) => pad(row).tie("ratio"));
  checks.fill("punching", (row) => pad(row).punching("ratio"));
  worstOf(checks, ["soil", "rigid", "tie", "punching"]);
  return verdictColumn(sheet, checks);
}

/** Each column and its pad under the three extreme cases of its support. Gives the cells of the verdicts. */
export function supportChecks(sheet: Sheet, frame: Frame): Area[] {
  const forces = supportForces(sheet, frame);
  return [columnChecks(sheet, frame, forces), padChecks(sheet, frame, forces)];
}
