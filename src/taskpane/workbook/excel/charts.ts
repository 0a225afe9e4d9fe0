import { languageOf, type Text } from "../../../locale/language";
import { FAILED } from "../../../sheets/kit/look";
import type { Chart, Series } from "../../../sheets/plan";
import { addressOf, boundsOf, cellArea } from "../areas";
import { WorkbookError } from "../port";
import { ifPossible } from "./batch";
import { asText, rangeOf } from "./ranges";

const WITHDRAWN: Text = {
  en: "No chart here: Excel refused its titles, axes or points, and it could have misled. The numbers are not affected.",
  it: "Grafico omesso: Excel ne ha rifiutato titoli, assi o punti, e poteva ingannare. I risultati restano validi.",
};

const MARKERS = { none: "None", circle: "Circle", diamond: "Diamond", cross: "X" } as const;
const GRID_COLOR = "#E6E6E6";

function typeOf({ line, marker }: Series): "XYScatter" | "XYScatterLines" | "XYScatterLinesNoMarkers" {
  if (line === "none") return "XYScatter";
  return marker === "none" ? "XYScatterLinesNoMarkers" : "XYScatterLines";
}

/** Excel needs cells to make a chart from, and guesses series in them: those give way to the plan's. */
export async function addCharts(sheet: Excel.Worksheet, charts: readonly Chart[]): Promise<string[]> {
  const added = charts.map(({ area, series }) => {
    const chart = sheet.charts.add("XYScatterLines", rangeOf(sheet, boundsOf([series[0].x, series[0].y])), "Columns");
    const last = { row: area.row + area.rows - 1, column: area.column + area.columns - 1 };
    chart.setPosition(rangeOf(sheet, cellArea(area)), rangeOf(sheet, cellArea(last)));
    return { chart: chart.load("name"), guessed: chart.series.getCount() };
  });
  await sheet.context.sync();
  added.forEach(({ chart, guessed }, i) => {
    for (const { name, x, y } of charts[i].series) {
      const series = chart.series.add(name);
      series.setXAxisValues(rangeOf(sheet, x));
      series.setValues(rangeOf(sheet, y));
    }
    // Last, so that the chart is never without a series to hold its type.
    for (let index = guessed.value - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
  });
  await sheet.context.sync();
  return added.map(({ chart }) => chart.name);
}

function label(chart: Excel.Chart, { title, xTitle, yTitle, series }: Chart): void {
  chart.title.text = title;
  chart.axes.categoryAxis.title.text = xTitle;
  chart.axes.valueAxis.title.text = yTitle;
  chart.legend.position = "Bottom";
  chart.legend.visible = series.length > 1;
}

function scale({ axes }: Excel.Chart, { yDownwards, bounds }: Chart): void {
  if (yDownwards) axes.valueAxis.reversePlotOrder = true;
  if (!bounds) return;
  axes.categoryAxis.set({ minimum: bounds.x[0], maximum: bounds.x[1] });
  axes.valueAxis.set({ minimum: bounds.y[0], maximum: bounds.y[1] });
}

function shapeSeries(chart: Excel.Chart, plan: Chart): void {
  plan.series.forEach((series, i) => (chart.series.getItemAt(i).chartType = typeOf(series)));
}

function unjoinPoints(chart: Excel.Chart, plan: Chart): void {
  plan.series.forEach(({ line }, i) => {
    if (line === "none") chart.series.getItemAt(i).format.line.lineStyle = "None";
  });
}

/** Or hiding a row of the page would drop a point from a curve beside it. */
function plotHiddenCells(chart: Excel.Chart): void {
  chart.plotVisibleOnly = false;
}

function colourSeries(chart: Excel.Chart, plan: Chart): void {
  plan.series.forEach(({ color, line, marker }, i) => {
    const series = chart.series.getItemAt(i);
    if (line !== "none")
      series.format.line.set({ color, lineStyle: line === "dashed" ? "Dash" : "Continuous", weight: 2 });
    if (marker === "none") return;
    series.set({ markerStyle: MARKERS[marker], markerSize: 7, markerForegroundColor: color });
    // A filled cross is a square.
    if (marker !== "cross") series.markerBackgroundColor = color;
  });
}

function polish(chart: Excel.Chart, { yDownwards }: Chart): void {
  const { categoryAxis, valueAxis } = chart.axes;
  chart.title.format.font.set({ size: 11, bold: true });
  // The axes cross inside a domain; their numbers belong at its edge.
  categoryAxis.tickLabelPosition = yDownwards ? "High" : "Low";
  valueAxis.tickLabelPosition = "Low";
  for (const axis of [categoryAxis, valueAxis]) {
    axis.majorGridlines.visible = true;
    axis.majorGridlines.format.line.color = GRID_COLOR;
  }
}

/** Deletes a chart, and says so in its place. */
async function withdraw(sheetName: string, name: string, { area, title }: Chart): Promise<void> {
  const done = await ifPossible(({ workbook }) => {
    const sheet = workbook.worksheets.getItem(sheetName);
    sheet.charts.getItem(name).delete();
    const cell = rangeOf(sheet, cellArea(area));
    cell.formulas = [[asText(WITHDRAWN[languageOf(Office.context.displayLanguage)])]];
    cell.format.font.color = FAILED.color;
  });
  if (!done) throw new WorkbookError("failed", title, `${sheetName}!${addressOf(area)}`);
}

/**
 * A batch for each step, so that one which Excel refuses does not take the others with it. A chart can do without its
 * colours. It cannot stay without its units, upside down, out of scale, or with its loads joined like a domain.
 */
export async function dressCharts(sheet: string, names: readonly string[], charts: readonly Chart[]): Promise<void> {
  for (const [i, name] of names.entries()) {
    const did = (step: (chart: Excel.Chart, plan: Chart) => void): Promise<boolean> =>
      ifPossible(({ workbook }) => step(workbook.worksheets.getItem(sheet).charts.getItem(name), charts[i]));
    const sound = (await did(label)) && (await did(scale)) && ((await did(shapeSeries)) || (await did(unjoinPoints)));
    if (sound) for (const step of [plotHiddenCells, colourSeries, polish]) await did(step);
    else await withdraw(sheet, name, charts[i]);
  }
}
