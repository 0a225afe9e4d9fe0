import type { ReactElement } from "react";
import { greatestBy } from "../../core/numeric/lists";
import { type Bar, steelArea } from "../../core/section/section";
import { extent, type Point, type Shape } from "../../core/section/shape";
import type { Language } from "../../locale/language";
import { trimmed } from "../format";
import { type Palette, SVG_FONT } from "../palette";
import { Concrete, type Geometry, type NeutralAxis } from "./Concrete";
import { Dimension } from "./Dimension";
import { distinct, fit, type View } from "./geometry";

export interface Canvas {
  /** The accessible name. It is not drawn. */
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  readonly language: Language;
}

/** More stops than an I or a box has would crowd a chain. */
const MOST_STOPS = 4;
const LINE = 12;

/** `2Ø16+2Ø14`; bars known by their area alone are summed. */
function barsLabel(bars: readonly Bar[], language: Language): string {
  const diameters = [...new Set(bars.map(({ phi }) => phi))];
  if (diameters.length > 3 || diameters.includes(undefined)) {
    return `${trimmed(steelArea(bars), 0, language)} mm²`;
  }
  return (diameters as number[])
    .sort((a, b) => b - a)
    .map((phi) => `${bars.filter((bar) => bar.phi === phi).length}Ø${trimmed(phi, 1, language)}`)
    .join("+");
}

/** A label for each level of bars from the top, or one for all where the levels are many. It points at the rightmost bar. */
function barLabels({ shape, bars }: Geometry, language: Language): (Point & { text: string })[] {
  const levels = distinct(bars.map(({ y }) => y)).reverse();
  const labelOf = (group: readonly Bar[]): Point & { text: string } => ({
    ...greatestBy(group, ({ x }) => x),
    text: barsLabel(group, language),
  });
  if (bars.length === 0) return [];
  if (levels.length > 6 || shape.outline.kind === "circle") {
    return [labelOf(bars)];
  }
  const barsAt = (level: number): Bar[] => bars.filter(({ y }) => levels.find((below) => below <= y) === level);
  return levels.map((level) => labelOf(barsAt(level)));
}

/** Heights in pixels, descending the page, moved apart just enough to be read. */
function spread(heights: readonly number[], lowest: number): number[] {
  const placed = [...heights];
  for (let i = 1; i < placed.length; i++) placed[i] = Math.max(placed[i], placed[i - 1] + LINE);
  return placed.map((y, i) => Math.min(y, lowest - LINE * (placed.length - 1 - i)));
}

/** The steps of the outline and the holes along one axis, where they are few enough to dimension. */
function steps({ outline, holes }: Shape, axis: "x" | "y"): number[] | undefined {
  const stops = distinct(
    [outline, ...holes].flatMap((ring) =>
      ring.kind === "circle"
        ? extent(ring, +(axis === "x"), +(axis === "y"))
        : ring.vertices.map((vertex) => vertex[axis]),
    ),
  );
  return stops.length > 2 && stops.length <= MOST_STOPS ? stops : undefined;
}

/** The overall width is written along the wider face, where its ends can be seen. */
function isWiderAtTop({ outline }: Shape): boolean {
  if (outline.kind === "circle") return false;
  const [bottom, top] = extent(outline, 0, 1).map((level) => {
    const xs = outline.vertices.filter(({ y }) => y === level).map(({ x }) => x);
    return Math.max(...xs) - Math.min(...xs);
  });
  return top > bottom;
}

function Axes({ view, shape, color }: { view: View; shape: Shape; color: string }): ReactElement {
  const { x, y } = view.place(shape.centroid);
  return (
    <g transform={`translate(${x} ${y})`} fill={color} fontSize={9}>
      <path d="M-3 0H13m-3-2l3 2-3 2M0 3V-13m-2 3l2-3 2 3" stroke={color} strokeWidth={0.7} fill="none" />
      <text x={10} y={10}>
        x
      </text>
      <text x={-9} y={9}>
        G
      </text>
      <text x={-8} y={-8}>
        y
      </text>
    </g>
  );
}

/** The section to scale, with its dimensions in mm, its bars and, for a load, the neutral axis. */
export function SectionDrawing(props: Canvas & { section: Geometry; axis?: NeutralAxis }): ReactElement {
  const { section, axis, title, width, height, palette, language } = props;
  const { shape, bars } = section;
  const round = shape.outline.kind === "circle";
  const [xs, ys] = [extent(shape.outline, 1, 0), extent(shape.outline, 0, 1)];
  const levels = distinct(bars.map(({ y }) => y));
  const cover = levels.length > 0 ? distinct([...ys, levels[0], levels[levels.length - 1]]) : undefined;
  const columns = [cover, round ? undefined : steps(shape, "y"), round ? undefined : ys].filter((stops) => !!stops);
  const widths = steps(shape, "x");
  const [below, above] = widths && isWiderAtTop(shape) ? [widths, xs] : [xs, widths];
  const labels = barLabels(section, language);

  const left = 8 + 16 * columns.length;
  const right = 18 + 6.4 * Math.max(0, ...labels.map(({ text }) => text.length));
  const top = above ? 24 : 14;
  const view = fit(shape.outline, { x: left, y: top, width: width - left - right, height: height - top - 24 });
  const across = { place: (x: number) => view.place({ x, y: 0 }).x, color: palette.muted, language };
  const up = { ...across, place: (y: number) => view.place({ x: 0, y }).y, vertical: true };
  const labelHeights = spread(
    labels.map(({ y }) => up.place(y)),
    height - 8,
  );
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      role="img"
      aria-label={title}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      {...SVG_FONT}
    >
      <Concrete section={section} view={view} axis={axis} palette={palette} />
      <Axes view={view} shape={shape} color={palette.muted} />
      <Dimension {...across} stops={below} at={view.bottom + 18} prefix={round ? "Ø" : ""} />
      {above && <Dimension {...across} stops={above} at={view.top - 9} />}
      {columns.map((stops, i) => (
        <Dimension key={i} {...up} stops={stops} at={view.left - 10 - 16 * i} />
      ))}
      {labels.map(({ x, y, text }, i) => (
        <g key={i}>
          <path
            d={`M${across.place(x)} ${up.place(y)}H${view.right + 2}L${view.right + 8} ${labelHeights[i]}`}
            stroke={palette.muted}
            strokeWidth={0.5}
            fill="none"
          />
          <text x={view.right + 10} y={labelHeights[i] + 4} fill={palette.ink}>
            {text}
          </text>
        </g>
      ))}
    </svg>
  );
}
