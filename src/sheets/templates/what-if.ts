import type { Language } from "../../locale/language";
import { COMMON, VERDICTS } from "../../locale/sheets/common";
import { WHAT_IF } from "../../locale/sheets/what-if";
import { area, cellOf, columnOf } from "../kit/address";
import { AXES, line, plottable } from "../kit/charts";
import { fields, inputCell } from "../kit/fields";
import { call, type Expression } from "../kit/formula";
import { heading, note } from "../kit/headings";
import { COLORS, decimals, FAILED, IN_ERROR, PASSED, STYLES } from "../kit/look";
import { materialFields } from "../kit/materials";
import { settingsBlock } from "../kit/settings";
import { Sheet } from "../kit/sheet";
import { rule, sideTable } from "../kit/table";
import { colourVerdicts, passes } from "../kit/verdict";
import type { Area, SheetPlan } from "../plan";
import { openTemplate } from "./page";

const HEIGHTS = [300, 350, 400, 450, 500, 600, 700, 800];
const BARS = ["3Ø14", "3Ø16", "4Ø16", "3Ø20", "4Ø20", "5Ø20"];
const CURVE_COLORS = ["#9ECAE1", "#6BAED6", "#4292C6", "#2171B5", "#08519C", "#08306B"];

/** A chart's series has a fixed name, so it goes by the column's place and not by the bars typed there. */
const columnName = (index: number): string => `As (${index + 1})`;

/** A grid's results, with the heights to their left and the bars above. */
interface Grid {
  readonly heights: Area;
  readonly bars: Area;
  readonly results: Area;
}

function grid(sheet: Sheet): Grid {
  const names = sheet.take();
  const header = sheet.take();
  const body = sheet.take(HEIGHTS.length);
  sheet.style({ ...names, rows: 2 }, { ...STYLES.header, align: "right" });
  BARS.forEach((_, index) => sheet.put(cellOf(names, 0, index + 1), columnName(index)));
  rule(sheet, body);
  sheet.put(area(header.row, 0), "h [mm]");
  const results = area(body.row, 1, HEIGHTS.length, BARS.length);
  return { heights: columnOf(body, 0), bars: area(header.row, 1, 1, BARS.length), results };
}

/** Colours each cell of `cells` by the utilisation at its place in `ratios`. */
function colourBy(sheet: Sheet, cells: Area, ratios: Area): void {
  const ratio = sheet.ref(cellOf(ratios, 0), "none");
  sheet.highlight(cells, `NOT(ISNUMBER(${ratio}))`, IN_ERROR);
  sheet.highlight(cells, `IF(ISNUMBER(${ratio}),${passes(ratio)},FALSE)`, PASSED);
  sheet.highlight(cells, `IF(ISNUMBER(${ratio}),NOT(${passes(ratio)}),FALSE)`, FAILED);
}

/** In words, beside each row of utilisations: the first bars that pass. */
function rowVerdicts(sheet: Sheet, { bars, results }: Grid): void {
  const column = results.column + results.columns;
  sheet.put(area(bars.row, column, 1, 3), WHAT_IF.firstToPass, { align: "center" });
  HEIGHTS.forEach((_, index) => {
    const ratios = sheet.ref({ ...results, row: results.row + index, rows: 1 }, "column");
    const first = `INDEX(${sheet.ref(bars)},MATCH(TRUE,INDEX(${passes(ratios)},0),0))`;
    const found = `IF(${passes(`MIN(${ratios})`)},"✓ "&${first},${sheet.literal(WHAT_IF.nonePasses)})`;
    const verdict = `IF(COUNT(${ratios})<${BARS.length},${sheet.literal(VERDICTS.error)},${found})`;
    sheet.formula(area(results.row + index, column, 1, 3), verdict);
  });
  colourVerdicts(sheet, area(results.row, column, results.rows, 3));
}

function resistanceChart(sheet: Sheet, { heights, results }: Grid, MEd: Expression): void {
  const axes = [
    { ...AXES.x, title: "h" },
    { ...AXES.M, title: "MEd" },
  ];
  const demand = sideTable(sheet, "MEd", axes, HEIGHTS.length);
  HEIGHTS.forEach((_, index) => {
    sheet.formula(cellOf(demand, index), plottable(sheet.ref(cellOf(heights, index))));
    sheet.formula(cellOf(demand, index, 1), plottable(MEd));
  });
  const curves = CURVE_COLORS.map((color, index) => ({
    ...line(columnName(index), demand, color),
    y: columnOf(results, index),
  }));
  const series = [...curves, { ...line("MEd", demand, COLORS.demand), line: "dashed" as const }];
  sheet.gap();
  sheet.chart({ title: sheet.say(WHAT_IF.chart), xTitle: "h [mm]", yTitle: "M [kNm]", area: sheet.take(22), series });
}

/** The resistance and the utilisation of a rectangle for each height and bottom steel, each grid from one call. */
export function whatIfTemplate(language: Language): SheetPlan {
  const sheet = new Sheet(language);
  const banner = openTemplate(sheet, WHAT_IF, WHAT_IF.fixed);
  const { row } = sheet;
  const { b, As1, d1, concrete, steel, NEd, MEd } = fields(sheet, "left", {
    b: { label: COMMON.b, value: 300, unit: "mm" },
    As1: { label: COMMON.As1, value: "2Ø14" },
    d1: { label: COMMON.d1, value: 40, unit: "mm" },
    ...materialFields("C25/30", "B450C"),
    NEd: { label: COMMON.NEd, value: 0, unit: "kN" },
    MEd: { label: WHAT_IF.MEd, value: 180, unit: "kNm" },
  });
  const settings = { code: "NTC2018", alphaCc: "", gammaC: "", gammaS: "", law: "parabola" };
  const { options } = settingsBlock(sheet, row, settings);

  heading(sheet, WHAT_IF.ratios);
  const ratios = grid(sheet);
  HEIGHTS.forEach((value, index) => inputCell(sheet, cellOf(ratios.heights, index), { value }));
  BARS.forEach((value, index) => inputCell(sheet, cellOf(ratios.bars, 0, index), { value }));
  const leading = [b, sheet.ref(ratios.heights), sheet.ref(ratios.bars), As1, concrete, steel];
  sheet.spill(ratios.results, call("RC.CHECK", ...leading, NEd, MEd, d1, options), decimals(3));
  rowVerdicts(sheet, ratios);
  note(sheet, WHAT_IF.scope);

  sheet.newPage();
  heading(sheet, WHAT_IF.resistances);
  const resistances = grid(sheet);
  sheet.spill(resistances.heights, sheet.ref(ratios.heights), { ...STYLES.header, align: "right" });
  sheet.spill(resistances.bars, sheet.ref(ratios.bars), { align: "right" });
  sheet.spill(resistances.results, call("RC.MRD", ...leading, NEd, d1, options), decimals(1));
  for (const { results } of [ratios, resistances]) colourBy(sheet, results, ratios.results);
  resistanceChart(sheet, resistances, MEd);

  const all = sheet.ref(ratios.results);
  const count = `SUMPRODUCT(--(${passes(all)}))`;
  const some = `"✓ "&${count}&${sheet.literal(WHAT_IF.sectionsPass)}`;
  const found = `IF(${count}>0,${some},${sheet.literal(WHAT_IF.noSectionPasses)})`;
  const cases = HEIGHTS.length * BARS.length;
  sheet.formula(banner, `IF(COUNT(${all})<${cases},${sheet.literal(VERDICTS.incomplete)},${found})`, STYLES.banner);
  colourVerdicts(sheet, banner);
  return sheet.plan(WHAT_IF.name);
}
