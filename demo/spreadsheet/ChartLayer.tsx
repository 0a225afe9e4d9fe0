import { type FWorksheet, IRenderManagerService, SHEET_VIEWPORT_KEY } from "@univerjs/preset-sheets-core";
import { memo, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import type { Area, Chart } from "../../src/sheets/plan";
import { DARK, LIGHT } from "../../src/taskpane/palette";
import { type Plot, XYPlot } from "../../src/taskpane/plots/XYPlot";
import type { Settings } from "../page";
import { valuesIn } from "./cells";
import type { Charts } from "./charts";
import { onEveryChange, type Spreadsheet } from "./univer";

interface FigureProps extends Settings {
  readonly plot: Plot;
  readonly width: number;
  readonly height: number;
}

const CAPTION_HEIGHT = 26;
const PADDING = 4;

/** A point whose cell holds no number is left out. */
function plotOf(sheet: FWorksheet, chart: Chart, dark: boolean): Plot {
  const numbersIn = (area: Area): number[] =>
    valuesIn(sheet, area).flatMap((row) => row.map((value) => (typeof value === "number" ? value : NaN)));
  const series = chart.series.map(({ name, color, ...looks }) => {
    const ys = numbersIn(looks.y);
    return {
      ...looks,
      name: chart.series.length > 1 ? name : "",
      color: dark ? `color-mix(in oklab, ${color}, white 45%)` : color,
      points: numbersIn(looks.x).map((x, i) => ({ x, y: ys[i] })),
    };
  });
  return { ...chart, series };
}

/** Scrolling moves a chart without drawing it again. */
const Figure = memo(
  ({ plot, width, height, language, dark }: FigureProps): ReactElement => (
    <>
      <figcaption style={{ lineHeight: `${CAPTION_HEIGHT}px` }}>{plot.title}</figcaption>
      <XYPlot
        {...plot}
        width={width}
        height={height - CAPTION_HEIGHT - PADDING}
        palette={dark ? DARK : LIGHT}
        language={language}
      />
    </>
  ),
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

/** Lays the charts of the active sheet over Univer's canvas, and keeps them in step with it. */
export function showCharts(spreadsheet: Spreadsheet, charts: Charts, settings: Settings): void {
  const { injector, workbook } = spreadsheet;
  const render = injector.get(IRenderManagerService).getRenderUnitById(workbook.getId());
  const viewport = render?.scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
  if (!render || !viewport) throw new Error("Univer has not drawn the workbook");
  const canvas = render.engine.getCanvasElement();
  const layer = document.createElement("div");
  canvas.after(layer);
  const root = createRoot(layer);

  const draw = (): void => {
    const sheet = workbook.getActiveSheet();
    const skeleton = sheet.getSkeleton();
    if (!skeleton) return;
    const zoom = render.scene.scaleX;
    const figures = charts.on(sheet).map((chart, i) => {
      const { row, column, rows, columns } = chart.area;
      const first = skeleton.getNoMergeCellWithCoordByIndex(row, column);
      const last = skeleton.getNoMergeCellWithCoordByIndex(row + rows - 1, column + columns - 1);
      const size = { width: last.endX - first.startX, height: last.endY - first.startY };
      const left = (first.startX - viewport.viewportScrollX - viewport.left) * zoom;
      const top = (first.startY - viewport.viewportScrollY - viewport.top) * zoom;
      return (
        <figure key={i} className="chart" style={{ left, top, ...size, transform: `scale(${zoom})` }}>
          <Figure plot={plotOf(sheet, chart, settings.dark)} {...size} {...settings} />
        </figure>
      );
    });
    const scrollBar = viewport.getScrollBar()?.totalSize ?? 0;
    const inset = { left: viewport.left * zoom, top: viewport.top * zoom, right: scrollBar, bottom: scrollBar };
    root.render(
      <div className="charts" style={inset}>
        {figures}
      </div>,
    );
  };
  onEveryChange(spreadsheet, draw);
  viewport.onScrollAfter$.subscribeEvent(draw);
}
