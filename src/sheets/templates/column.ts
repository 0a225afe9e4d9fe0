import type { Language } from "../../locale/language";
import { COLUMN } from "../../locale/sheets/column";
import { COMMON } from "../../locale/sheets/common";
import { SETTINGS } from "../../locale/sheets/settings";
import { AXES, axisTitles, curve, FIXED_POINTS } from "../kit/charts";
import { checksTable, type RulesCall, rulesRatio, rulesTable } from "../kit/checks";
import { fields, longSectionCell, type Refs, TEMPLATE_SECTION_LENGTH } from "../kit/fields";
import { call, clauseOf, type Expression, out, withOptions } from "../kit/formula";
import { governingIndex, governingLoad } from "../kit/governing";
import { heading, note } from "../kit/headings";
import { loadPoints } from "../kit/load-points";
import { loadRows } from "../kit/loads";
import { materialFields } from "../kit/materials";
import { settingsBlock } from "../kit/settings";
import { Sheet } from "../kit/sheet";
import { type Table, table } from "../kit/table";
import { overallVerdict, RATIO_COLUMN, UNBOUNDED, VERDICT_COLUMN } from "../kit/verdict";
import type { SheetPlan } from "../plan";
import { openTemplate } from "./page";

const LOAD_ROWS = 12;
const MOST_RULES = 18;

const EXAMPLE_SETTINGS = {
  code: "NTC2018",
  gammaC: "",
  slender: SETTINGS.nominal,
  phiEf: "",
  seismic: "no",
  zone: SETTINGS.critical,
};

const EXAMPLE_FORCES = [
  { N: 340.84, M02: 3.89 },
  { N: 282.26, M02: 5.05 },
  { N: 778.09, M02: 13.88 },
  { N: 661, M02: 28.2 },
  { N: 445.77, M02: 57.12, M01: -28.56 },
];

const LOAD_COLUMNS = {
  label: { title: COMMON.load, span: 2, align: "left" },
  N: { title: "NEd", unit: "kN", decimals: 1 },
  M02: { title: "M02", unit: "kNm", decimals: 1 },
  M01: { title: "M01", unit: "kNm", decimals: 1 },
  lambda: { title: "λ", decimals: 1 },
  lambdaLim: { title: "λlim", decimals: 1 },
  MEd: { title: "MEd", unit: "kNm", decimals: 1 },
  ratio: RATIO_COLUMN,
  verdict: VERDICT_COLUMN,
} as const;

type Inputs = Refs<"section" | "stirrups" | "l0" | "angle" | "options">;
type Loads = Table<keyof typeof LOAD_COLUMNS>;

function inputs(sheet: Sheet): Inputs {
  const { row } = sheet;
  const given = fields(sheet, "left", {
    shape: { label: COMMON.shape, value: "300x300" },
    stirrups: { label: COMMON.stirrups, value: "Ø8/15", asTyped: true },
    ...materialFields("C25/30", "B450C"),
    l0: { label: COLUMN.l0, value: 4000, unit: "mm" },
    angle: { label: COMMON.angle, value: 0, unit: "°" },
  });
  sheet.row = row + Object.keys(EXAMPLE_SETTINGS).length;
  const { bars } = fields(sheet, "across", { bars: { label: COMMON.bars, value: sheet.say(COLUMN.exampleBars) } });
  const { options } = settingsBlock(sheet, row, EXAMPLE_SETTINGS);
  const section = longSectionCell(
    sheet,
    TEMPLATE_SECTION_LENGTH,
    given.shape,
    bars,
    given.concrete,
    given.steel,
    options,
  );
  return { ...given, section, options };
}

function designMoment(given: Inputs, forces: Refs<"N" | "M02" | "M01">, symbol: string): Expression {
  const { section, l0, angle, options } = given;
  return call("RC.COL.MED", section, forces.N, forces.M02, l0, forces.M01, angle, options, out(symbol));
}

/** A column that buckles has no utilisation, but `ok` is FALSE. After a wrong input `ok` is an error too. */
function orUnbounded(ratio: Expression, ok: Expression): Expression {
  return `IFERROR(${ratio},IF(${ok},NA(),${UNBOUNDED}))`;
}

function loadTable(sheet: Sheet, given: Inputs): Loads {
  heading(sheet, COLUMN.loads);
  const loads = table(sheet, LOAD_COLUMNS, LOAD_ROWS);
  const example = EXAMPLE_FORCES.map((forces, index) => ({
    ...forces,
    label: `${sheet.say(COMMON.uls)} ${index + 1}`,
  }));
  const whenLoaded = loadRows(sheet, loads, ["N", "M02", "M01"], example);
  for (const symbol of ["lambda", "lambdaLim", "MEd", "ratio"] as const) {
    loads.fill(symbol, (index) => {
      const forces = { N: loads.ref("N", index), M02: loads.ref("M02", index), M01: loads.ref("M01", index) };
      const value = designMoment(given, forces, symbol);
      return whenLoaded(index, symbol === "ratio" ? orUnbounded(value, designMoment(given, forces, "ok")) : value);
    });
  }
  governingLoad(sheet, loads);
  note(sheet, COLUMN.loadsNote);
  return loads;
}

function domainChart(sheet: Sheet, { section, angle, options }: Inputs, loads: Loads): void {
  const axes = [AXES.N, AXES.M] as const;
  const formula = call("RC.SEC.DOMAIN", section, angle, withOptions(options, FIXED_POINTS));
  const N = { ...AXES.N, of: (index: number) => loads.ref("N", index) };
  const M = { ...AXES.M, of: (index: number) => loads.ref("MEd", index) };
  const series = [curve(sheet, COMMON.resistance, axes, formula), ...loadPoints(sheet, loads, N, M)];
  sheet.chart({ title: sheet.say(COMMON.domainChart), ...axisTitles(...axes), area: sheet.take(20), series });
  note(sheet, COLUMN.chartNote);
}

/** A column under a table of loads: slenderness, design moments, the domain and detailing. */
export function columnTemplate(language: Language): SheetPlan {
  const sheet = new Sheet(language);
  const banner = openTemplate(sheet, COLUMN, COMMON.sectionAndMaterials);
  const given = inputs(sheet);
  const loads = loadTable(sheet, given);
  const governing = (key: keyof typeof LOAD_COLUMNS): Expression =>
    `INDEX(${loads.range(key)},${governingIndex(loads)})`;
  const working = designMoment(given, { N: governing("N"), M02: governing("M02"), M01: governing("M01") }, "all");
  // MAX would pass over a force typed with its unit; the product makes an error of it.
  const greatestN = `SUMPRODUCT(MAX(${loads.range("N")}*1))`;
  const rules: RulesCall = (symbol) =>
    call("RC.COL.RULES", given.section, greatestN, given.stirrups, given.options, out(symbol));
  // With no load there is no governing row, and so an error.
  const worst = `IF(ISTEXT(${governing("ratio")}),${UNBOUNDED},MAX(${loads.range("ratio")},${governing("ratio")}))`;
  const verdicts = checksTable(sheet, [
    { label: COLUMN.resistance, clause: clauseOf("ratioPlane", working), ratio: worst },
    { label: COMMON.detailing, ratio: rulesRatio(rules) },
  ]);
  note(sheet, COMMON.unconfirmed);
  overallVerdict(sheet, banner, [loads.column("verdict"), verdicts]);
  sheet.newPage();
  domainChart(sheet, given, loads);
  rulesTable(sheet, rules, MOST_RULES);
  return sheet.plan(COLUMN.name);
}
