import type { ReactElement } from "react";
import type { Language } from "../../locale/language";
import { fixed } from "../format";
import { type Palette, SVG_FONT } from "../palette";
import { type Axis, axisOf, type Range, rangeOf, widened } from "./axis";
import { Marker, type MarkerShape } from "./Marker";

export interface PlotPoint {
  /** A point that is not finite is left out, and breaks the line. */
  readonly x: number;
  readonly y: number;
  readonly label?: string;
  readonly ringed?: boolean;
}

export interface PlotSeries {
  /** A series with no name or no points stays out of the legend. */
  readonly name: string;
  readonly points: readonly PlotPoint[];
  readonly color: string;
  readonly line: "solid" | "dashed" | "none";
  readonly marker: MarkerShape | "none";
  readonly filled?: boolean;
}

export interface Plot {
  /** The accessible name. It is not drawn. */
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly PlotSeries[];
  readonly sameScale?: boolean;
  readonly yDownwards?: boolean;
  readonly bounds?: { readonly x: Range; readonly y: Range };
}

interface XYPlotProps extends Plot {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  readonly language: Language;
}

const MARGIN = { left: 50, right: 14, top: 8, bottom: 32 };
const LEGEND_ROW = 16;
/** An SVG rendered to a string cannot measure its text. */
const LETTER_WIDTH = 5.5;

const isDrawn = ({ x, y }: PlotPoint): boolean => Number.isFinite(x) && Number.isFinite(y);

function legendOf(series: readonly PlotSeries[], width: number): { entry: PlotSeries; x: number; row: number }[] {
  let [next, row] = [0, 0];
  return series
    .filter(({ name, points }) => name && points.some(isDrawn))
    .map((entry) => {
      const length = 30 + entry.name.length * LETTER_WIDTH;
      if (next > 0 && next + length > width) [next, row] = [0, row + 1];
      next += length;
      return { entry, x: next - length, row };
    });
}

function axesOf({ series, bounds, sameScale, yDownwards }: Plot, right: number, bottom: number): [Axis, Axis] {
  const points = series.flatMap((entry) => entry.points.filter(isDrawn));
  let xs = bounds?.x ?? rangeOf(points.map(({ x }) => x));
  let ys = bounds?.y ?? rangeOf(points.map(({ y }) => y));
  if (sameScale) {
    const [across, up] = [right - MARGIN.left, bottom - MARGIN.top];
    const perPixel = Math.max((xs[1] - xs[0]) / across, (ys[1] - ys[0]) / up);
    [xs, ys] = [widened(xs, perPixel * across), widened(ys, perPixel * up)];
  }
  const vertical: Range = yDownwards ? [MARGIN.top, bottom] : [bottom, MARGIN.top];
  return [axisOf(xs, [MARGIN.left, right], 38), axisOf(ys, vertical, 22)];
}

function pathOf(points: readonly PlotPoint[], across: Axis, up: Axis): string {
  return points
    .map((point, i) => {
      if (!isDrawn(point)) return "";
      return `${i > 0 && isDrawn(points[i - 1]) ? "L" : "M"}${across.place(point.x)} ${up.place(point.y)}`;
    })
    .join("");
}

function Line({ d, series: { color, line, filled } }: { d: string; series: PlotSeries }): ReactElement | null {
  if (line === "none") return null;
  return (
    <path
      d={d}
      stroke={color}
      strokeWidth={1.6}
      strokeLinejoin="round"
      strokeDasharray={line === "dashed" ? "5 3" : undefined}
      fill={filled ? color : "none"}
      fillOpacity={0.08}
    />
  );
}

/** An XY chart with straight lines. It needs no style sheet and no context. */
export function XYPlot({ width, height, palette, language, ...plot }: XYPlotProps): ReactElement {
  const legend = legendOf(plot.series, width - 8);
  const legendTop = height - LEGEND_ROW * ((legend[legend.length - 1]?.row ?? -1) + 1);
  const [right, bottom] = [width - MARGIN.right, legendTop - MARGIN.bottom];
  const [across, up] = axesOf(plot, right, bottom);
  const gridColor = (tick: number): string => (tick === 0 ? palette.muted : palette.grid);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      aria-label={plot.title}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      fill={palette.muted}
      {...SVG_FONT}
    >
      {across.ticks.map((tick, i) => (
        <g key={i}>
          <path d={`M${across.place(tick)} ${MARGIN.top}V${bottom}`} stroke={gridColor(tick)} />
          <text x={across.place(tick)} y={bottom + 13} textAnchor="middle" fontSize={10}>
            {fixed(tick, across.decimals, language)}
          </text>
        </g>
      ))}
      {up.ticks.map((tick, i) => (
        <g key={i}>
          <path d={`M${MARGIN.left} ${up.place(tick)}H${right}`} stroke={gridColor(tick)} />
          <text x={MARGIN.left - 4} y={up.place(tick) + 3.5} textAnchor="end" fontSize={10}>
            {fixed(tick, up.decimals, language)}
          </text>
        </g>
      ))}
      <text x={(MARGIN.left + right) / 2} y={bottom + 27} textAnchor="middle">
        {plot.xTitle}
      </text>
      <text transform={`translate(11 ${(MARGIN.top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        {plot.yTitle}
      </text>
      {plot.series.map((series, i) => (
        <g key={i} data-series={series.name}>
          <Line d={pathOf(series.points, across, up)} series={series} />
          {series.points.map((point, j) => {
            if (series.marker === "none" || !isDrawn(point)) return null;
            const [x, y] = [across.place(point.x), up.place(point.y)];
            const side = x > (MARGIN.left + 2 * right) / 3 ? -1 : 1;
            return (
              <g key={j}>
                <Marker shape={series.marker} x={x} y={y} color={series.color} />
                {point.ringed && <circle cx={x} cy={y} r={7.5} fill="none" stroke={palette.ink} />}
                {point.label && (
                  <text
                    x={x + 10 * side}
                    y={y + 4}
                    textAnchor={side < 0 ? "end" : "start"}
                    fill={palette.ink}
                    stroke={palette.paper}
                    strokeWidth={3}
                    strokeLinejoin="round"
                    paintOrder="stroke"
                  >
                    {point.label}
                  </text>
                )}
              </g>
            );
          })}
        </g>
      ))}
      {legend.map(({ entry, x, row }, i) => (
        <g key={i} transform={`translate(${x + 8} ${legendTop + LEGEND_ROW * (row + 0.5)})`}>
          <Line d="M0 0h16" series={entry} />
          {entry.marker !== "none" && <Marker shape={entry.marker} x={10} y={0} color={entry.color} />}
          <text x={20} y={4}>
            {entry.name}
          </text>
        </g>
      ))}
    </svg>
  );
}
