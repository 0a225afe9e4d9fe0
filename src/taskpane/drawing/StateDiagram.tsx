import type { ReactElement } from "react";
import { clamp } from "../../core/numeric/clamp";
import { fixed } from "../format";
import { SVG_FONT } from "../palette";
import type { SectionState } from "../section/state";
import { Concrete, type Geometry } from "./Concrete";
import { distinct, fit, polygonPath } from "./geometry";
import type { Canvas } from "./SectionDrawing";

/** Shares of the width: the section, the strains, and the rest for the stresses. */
const [SECTION_END, STRAINS_END] = [0.36, 0.66];

/**
 * The section, turned so that its compressed side is up, beside its strains and stresses. Compression is drawn to the
 * right. Figures are sizes: colour and side tell the sign. Concrete and steel stresses have scales of their own.
 */
export function StateDiagram(props: Canvas & { section: Geometry; state: SectionState }): ReactElement {
  const { section, state, title, width, height, palette, language } = props;
  const view = fit(
    section.shape.outline,
    { x: 8, y: 32, width: SECTION_END * width - 20, height: height - 52 },
    state.axisAngle,
  );
  const { top, bottom } = view;
  const level = (depth: number): number => top + depth * view.scale;
  const colorOf = (compression: number): string => (compression >= 0 ? palette.compression : palette.tension);

  const [upper, lower] = state.strains;
  const [least, most] = [Math.min(lower, 0), Math.max(upper, 0)];
  const [strainsLeft, strainsWidth] = [SECTION_END * width + 8, (STRAINS_END - SECTION_END) * width - 20];
  const strainAt = (strain: number): number => strainsLeft + (strainsWidth * (strain - least)) / (most - least);
  const zero = strainAt(0);
  const turn = level(clamp(state.x, 0, state.depth));
  const edge = strainAt(clamp(lower, 0, upper));
  const strainParts = [
    {
      sign: 1,
      points: [
        [zero, top],
        [strainAt(upper), top],
        [edge, turn],
        [zero, turn],
      ],
      shown: upper > 0,
    },
    {
      sign: -1,
      points: [
        [zero, turn],
        [edge, turn],
        [strainAt(lower), bottom],
        [zero, bottom],
      ],
      shown: lower < 0,
    },
  ];

  const [axis, reach] = [((1 + STRAINS_END) / 2) * width, ((1 - STRAINS_END) / 2) * width - 12];
  const block = state.concrete.map(({ depth, stress }) => ({
    x: axis + (0.75 * reach * stress) / state.sigmaC,
    y: level(depth),
  }));
  const greatest = Math.max(...state.bars.map(({ stress }) => Math.abs(stress)));
  const levels = distinct(state.bars.map(({ depth }) => depth));
  const bars = levels.flatMap((depth) => state.bars.find((bar) => bar.depth === depth) ?? []);
  const lowest = bars.slice(-1).pop();
  const figure = (symbol: string, value: number, decimals: number): string =>
    `${symbol} ${fixed(Math.abs(value), decimals, language)}`;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      aria-label={title}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      textAnchor="middle"
      {...SVG_FONT}
    >
      <path d={`M${view.right} ${top}H${width - 6}M${view.right} ${bottom}H${width - 6}`} stroke={palette.grid} />
      {state.x > 0 && state.x < state.depth && (
        <path
          d={`M${view.right} ${turn}H${width - 6}`}
          stroke={palette.muted}
          strokeWidth={0.6}
          strokeDasharray="2 3"
        />
      )}
      <Concrete section={section} view={view} axis={state} palette={palette} />
      {strainParts.map(
        ({ sign, points, shown }) =>
          shown && (
            <path
              key={sign}
              d={polygonPath(points.map(([x, y]) => ({ x, y })))}
              fill={colorOf(sign)}
              fillOpacity={0.25}
              stroke={colorOf(sign)}
            />
          ),
      )}
      {block.length > 0 && (
        <path
          d={polygonPath([{ x: axis, y: top }, ...block, { x: axis, y: block[block.length - 1].y }])}
          fill={palette.compression}
          fillOpacity={0.25}
          stroke={palette.compression}
        />
      )}
      {bars.map(({ depth, stress }) => (
        <path
          key={depth}
          d={`M${axis} ${level(depth)}h${(reach * stress) / (greatest || 1)}`}
          stroke={colorOf(stress)}
          strokeWidth={bars.length > 12 ? 1 : 2.2}
        />
      ))}
      {lowest && (
        <path
          d={`M${zero} ${level(lowest.depth)}H${strainAt(lowest.strain)}`}
          stroke={colorOf(lowest.strain)}
          strokeWidth={2.2}
        />
      )}
      <path d={`M${zero} ${top}V${bottom}M${axis} ${top}V${bottom}`} stroke={palette.ink} />
      <g fill={palette.muted}>
        <text x={strainsLeft + strainsWidth / 2} y={top - 19}>
          ε (‰)
        </text>
        <text x={axis} y={top - 19}>
          σ (MPa)
        </text>
      </g>
      {upper > 0 && (
        <g fill={palette.compression}>
          <text x={strainsLeft + strainsWidth / 2} y={top - 5}>
            {figure("εc", upper, 2)}
          </text>
          <text x={axis} y={top - 5}>
            {figure("σc", state.sigmaC, 2)}
          </text>
        </g>
      )}
      {lowest && (
        <g fill={colorOf(lowest.stress)}>
          <text x={strainsLeft + strainsWidth / 2} y={bottom + 14}>
            {figure("εs", lowest.strain, 2)}
          </text>
          <text x={axis} y={bottom + 14}>
            {figure("σs", lowest.stress, 1)}
          </text>
        </g>
      )}
    </svg>
  );
}
