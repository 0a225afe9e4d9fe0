import { COLUMN } from "../../../locale/sheets/column";
import { COMMON } from "../../../locale/sheets/common";
import { FOOTING } from "../../../locale/sheets/footing";
import { FRAME } from "../../../locale/sheets/frame";
import { SETTINGS } from "../../../locale/sheets/settings";
import { fieldPairs, fields, inputCell, type Refs } from "../../kit/fields";
import { call, type Expression, out, withOptions } from "../../kit/formula";
import { heading, note } from "../../kit/headings";
import { materialFields } from "../../kit/materials";
import { settingsBlock } from "../../kit/settings";
import type { Sheet } from "../../kit/sheet";
import { type Column, type Table, table } from "../../kit/table";

export const SUPPORTS = ["A", "B", "C"];

const SPANS = [
  { L: 3000, G1: 30, G2: 0, Q: 10 },
  { L: 6000, G1: 30, G2: 0, Q: 10 },
];

const PADS = [
  { P: 200, B: 1300, H: 400, bars: "7Ø14" },
  { P: 300, B: 1800, H: 400, bars: "9Ø14" },
  { P: 200, B: 1500, H: 400, bars: "7Ø14" },
];

const name = (title: Column["title"]): Column => ({ title, span: 2, align: "left" });

const SPAN_COLUMNS = {
  name: name(FRAME.span),
  L: { title: FRAME.length, unit: "mm", span: 2 },
  G1: { title: FRAME.G1, unit: "kN/m", span: 2 },
  G2: { title: FRAME.G2, unit: "kN/m", span: 2 },
  Q: { title: FRAME.Q, unit: "kN/m", span: 2 },
};

const SUPPORT_COLUMNS = {
  name: name(FRAME.column),
  P: { title: FRAME.P, unit: "kN", span: 2 },
  B: { title: FRAME.padSide, unit: "mm", span: 2 },
  H: { title: FRAME.padHeight, unit: "mm", span: 2 },
  bars: { title: FRAME.padBars, unit: FRAME.eachWay, span: 2 },
};

type Materials = "concrete" | "steel" | "exposure" | "options";
type Members = "b" | "h" | "d1" | "cB" | "cL" | "height" | "l0" | "columnBars" | "ties" | "soil" | "padD1";

export interface Frame extends Refs<Materials | Members> {
  readonly spans: Table<keyof typeof SPAN_COLUMNS>;
  readonly supports: Table<keyof typeof SUPPORT_COLUMNS>;
}

export function spanName(index: number): string {
  return SUPPORTS[index] + SUPPORTS[index + 1];
}

function inputTable<Key extends string>(
  sheet: Sheet,
  columns: Readonly<Record<NoInfer<Key> | "name", Column>>,
  rows: readonly Readonly<Record<Key, string | number>>[],
  nameOf: (index: number) => string,
): Table<Key | "name"> {
  const cells = table(sheet, columns, rows.length);
  rows.forEach((row, index) => {
    sheet.put(cells.at("name", index), nameOf(index));
    for (const key of Object.keys(row) as Key[]) inputCell(sheet, cells.at(key, index), { value: row[key] });
  });
  return cells;
}

export function frameInputs(sheet: Sheet): Frame {
  const { row } = sheet;
  const beam = fields(sheet, "left", {
    ...materialFields("Rck 25", "FeB44k"),
    b: { label: FRAME.b, value: 300, unit: "mm" },
    h: { label: FRAME.h, value: 500, unit: "mm" },
    d1: { label: COMMON.d1, value: 40, unit: "mm" },
  });
  const settings = settingsBlock(sheet, row, {
    code: "DM96",
    shearCode: "NTC2018",
    cot: 1,
    category: "A",
    exposure: "XC1",
    trim: SETTINGS.yes,
  });
  heading(sheet, FRAME.columns, FRAME.pads);
  const members = fieldPairs(
    sheet,
    {
      cB: { label: FRAME.columnDepth, value: 300, unit: "mm" },
      cL: { label: FRAME.columnWidth, value: 300, unit: "mm" },
      height: { label: FRAME.height, value: 4250, unit: "mm" },
      beta: { label: FRAME.beta, value: 0.94, unit: "" },
      ties: { label: COMMON.stirrups, value: "Ø8/20", asTyped: true },
    },
    {
      soil: { label: FOOTING.soil, value: 0.3, unit: "MPa" },
      padD1: { label: COMMON.d1, value: 50, unit: "mm" },
    },
  );
  const bars = fields(sheet, "across", {
    columnBars: { label: FRAME.columnBars, value: sheet.say(COLUMN.exampleBars) },
  });
  heading(sheet, FRAME.loads);
  const spans = inputTable(sheet, SPAN_COLUMNS, SPANS, spanName);
  sheet.gap();
  const supports = inputTable(sheet, SUPPORT_COLUMNS, PADS, (index) => SUPPORTS[index]);
  note(sheet, FRAME.model);
  return { ...beam, ...settings, ...members, ...bars, l0: `${members.beta}*${members.height}`, spans, supports };
}

/** The columns' shape, with its depth in the plane of the frame. */
export function columnShape({ cB, cL }: Frame): Expression {
  return `${cL}&"x"&${cB}`;
}

/** RC.FRAME for a combination. `more` is an expression that goes on the end of its options. */
export function analysis(frame: Frame, combination: string, symbols: readonly string[], more = ""): Expression {
  const { spans, supports, b, h, height } = frame;
  const loads = (["G1", "G2", "Q"] as const).map((key) => spans.range(key));
  const options = withOptions(frame.options, `combination=${combination}`) + more;
  const members = [`${b}&"x"&${h}`, ...loads, columnShape(frame), height, supports.range("P")];
  return call("RC.FRAME", spans.range("L"), ...members, options, symbols.length ? out(...symbols) : null);
}
