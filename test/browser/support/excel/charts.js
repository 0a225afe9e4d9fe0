import { found, requireArgument } from "./errors";
import { between, boolean, color, number, oneOf, partOf, settable, text } from "./properties";
import { requireUnprotected } from "./range";

const scatter = oneOf("XYScatter XYScatterLines XYScatterLinesNoMarkers");

const lineOf = (state) => ({
  Line: settable(partOf(state, "line"), {
    Color: color,
    LineStyle: oneOf("Continuous Dash None"),
    Weight: Number.isInteger,
  }),
});

function titleOf(state) {
  const title = partOf(state, "title");
  const Format = { Font: settable(title, { Size: between(1, 409), Bold: boolean }) };
  return settable(title, { Text: text }, { Format });
}

function axisOf(axis) {
  const gridlines = partOf(axis, "gridlines");
  const checks = {
    Minimum: number,
    Maximum: number,
    ReversePlotOrder: boolean,
    TickLabelPosition: oneOf("Low High"),
  };
  const MajorGridlines = settable(gridlines, { Visible: boolean }, { Format: lineOf(gridlines) });
  return settable(axis, checks, { Title: titleOf(axis), MajorGridlines });
}

function seriesObject(chart, series) {
  const take = (field) => (range) => {
    requireArgument(range.area.rows === 1 || range.area.columns === 1);
    series[field] = range.area;
  };
  const checks = {
    ChartType: scatter,
    MarkerStyle: oneOf("None Circle Diamond X"),
    MarkerSize: between(2, 72),
    MarkerForegroundColor: color,
    MarkerBackgroundColor: color,
  };
  return settable(series, checks, {
    Format: lineOf(series),
    SetXAxisValues: take("x"),
    SetValues: take("y"),
    Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
  });
}

function chartObject(sheet, chart) {
  const members = {
    Id: chart.id,
    Name: chart.name,
    Title: titleOf(chart),
    Legend: settable(partOf(chart, "legend"), { Visible: boolean, Position: oneOf("Bottom") }),
    Axes: { CategoryAxis: axisOf(partOf(chart, "xAxis")), ValueAxis: axisOf(partOf(chart, "yAxis")) },
    Series: {
      GetCount: () => chart.series.length,
      GetItemAt: (index) => seriesObject(chart, found(chart.series[index])),
      Add(name) {
        chart.series.push({ name });
        return seriesObject(chart, chart.series.at(-1));
      },
    },
    SetPosition({ area: { row, column } }, { area: last }) {
      chart.area = { row, column, rows: last.row - row + 1, columns: last.column - column + 1 };
    },
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
  };
  return settable(chart, { PlotVisibleOnly: boolean }, members);
}

/** The API's `ChartCollection`. */
export function chartsObject({ workbook }, sheet) {
  const GetItem = (key) => chartObject(sheet, found(sheet.charts.find(({ id, name }) => [id, name].includes(key))));
  return {
    get items() {
      return sheet.charts.map((chart) => chartObject(sheet, chart));
    },
    GetItem,
    _GetItem: GetItem,
    Add(type, source) {
      requireUnprotected(sheet);
      requireArgument(scatter(type));
      const id = workbook.newId();
      sheet.charts.push({ id, name: `Chart ${workbook.lastId}`, type, series: [{ name: "guessed", y: source.area }] });
      return GetItem(id);
    },
  };
}
