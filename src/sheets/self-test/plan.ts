import { CODE_NAMES } from "../../core/codes/code";
import type { Language } from "../../locale/language";
import { COMMON, VERDICTS } from "../../locale/sheets/common";
import { BY_EYE, SELF_TEST } from "../../locale/sheets/self-test";
import { area, cellOf } from "../kit/address";
import { AXES, axisTitles, curve, FIXED_POINTS } from "../kit/charts";
import { call, quoted } from "../kit/formula";
import { heading, note, title } from "../kit/headings";
import { Sheet } from "../kit/sheet";
import { sideTable, table } from "../kit/table";
import { bannerRow, colourVerdicts, overallVerdict, VERDICT_COLUMN } from "../kit/verdict";
import type { Area, Series, SheetPlan } from "../plan";
import { EXAMPLES, HOST_QUESTIONS, LOOKUP, RECTANGLE, type Scratch, TYPED } from "./probes";

export const PROBES = [...EXAMPLES, ...HOST_QUESTIONS];

const COLUMNS = {
  label: { title: COMMON.check, span: 7, align: "left" },
  computed: { title: SELF_TEST.computed, decimals: 3 },
  expected: { title: SELF_TEST.expected, decimals: 3 },
  verdict: VERDICT_COLUMN,
} as const;

function scratchCells(sheet: Sheet, domain: Series): Scratch {
  const moments = (count: number): (typeof AXES.M)[] => Array.from({ length: count }, () => AXES.M);
  const grid = sideTable(sheet, SELF_TEST.gridTitle, moments(3), 2);
  sheet.spill(grid, "RC.MRD(300,600,{600,1000,1400},600,25,450,{0;500})");
  const withError = sideTable(sheet, SELF_TEST.errorTitle, moments(1), 3);
  sheet.spill(withError, `RC.MRD(${RECTANGLE},{0;4000;1000})`);
  // The settings are a key with a value, a blank row, and a key with a blank value.
  const cells = sideTable(sheet, COMMON.options, [{ title: "" }, { title: "" }], 7);
  sheet.put(cellOf(cells, 0), "code");
  sheet.put(cellOf(cells, 0, 1), "EC2");
  sheet.dropDown(cellOf(cells, 0, 1), CODE_NAMES);
  sheet.put(cellOf(cells, 2), "gammaC");
  sheet.put(cellOf(cells, 5), TYPED);
  const section = ["400x700", "bottom 3Ø14 at 40; top 3Ø14 at 40; sides 1Ø14 at 40", "C25/30", "B450C"].map(quoted);
  return {
    blank: sheet.ref(cellOf(cells, 1)),
    settings: sheet.ref({ ...cells, rows: 3 }),
    section: sheet.formula(cellOf(cells, 4), call("RC.SECTION", ...section)),
    text: sheet.ref(cellOf(cells, 5)),
    merged: sheet.formula({ ...cellOf(cells, 6), columns: 2 }, LOOKUP),
    domain: sheet.ref({ ...domain.x, columns: 2 }),
    grid: sheet.ref(grid),
    withError: sheet.ref(withError),
  };
}

/** The scratch sheet, and the area whose computed values `selfTestResult` judges. */
export function selfTestPlan(language: Language): { plan: SheetPlan; area: Area } {
  const sheet = new Sheet(language);
  const axes = [AXES.N, AXES.M] as const;
  title(sheet, SELF_TEST.title);
  const banner = bannerRow(sheet);
  note(sheet, SELF_TEST.purpose);
  const domain = curve(sheet, COMMON.resistance, axes, `RC.DOMAIN(${RECTANGLE},,${quoted(FIXED_POINTS)})`);
  const scratch = scratchCells(sheet, domain);
  heading(sheet, SELF_TEST.automatic);
  const rows = table(sheet, COLUMNS, PROBES.length);
  const [pass, fail] = [VERDICTS.pass, VERDICTS.fail].map((words) => sheet.literal(words));
  PROBES.forEach(({ label, formula, expected, tolerance }, index) => {
    sheet.put(rows.at("label", index), label);
    sheet.put(rows.at("expected", index), expected);
    const computed = sheet.formula(rows.at("computed", index), formula(scratch));
    const near = `ABS(${computed}-${rows.ref("expected", index)})<=${tolerance}`;
    sheet.formula(rows.at("verdict", index), `IF(ISNUMBER(${computed}),IF(${near},${pass},${fail}),${fail})`);
  });
  colourVerdicts(sheet, rows.column("verdict"));
  overallVerdict(sheet, banner, [rows.column("verdict")]);
  heading(sheet, SELF_TEST.byEye);
  BY_EYE.forEach((question, index) => note(sheet, `${index + 1}. ${sheet.say(question)}`));
  sheet.newPage();
  sheet.chart({ title: sheet.say(COMMON.domainChart), ...axisTitles(...axes), area: sheet.take(18), series: [domain] });
  const { row, column } = rows.column("computed");
  return { plan: sheet.plan(SELF_TEST.name), area: area(row, column, PROBES.length) };
}
