import type { ReactElement } from "react";
import type { Section } from "../../core/section/section";
import { extent, type Point } from "../../core/section/shape";
import type { Palette } from "../palette";
import { barsPath, direction, polygonPath, shapePath, type View } from "./geometry";

export type Geometry = Pick<Section, "shape" | "bars">;

export interface NeutralAxis {
  /** Depth from the most compressed fibre, mm. It may lie outside the section, on either side. */
  readonly x: number;
  /** The direction of the compressed side: 0 top, 90 right. */
  readonly axisAngle: number;
}

interface ConcreteProps {
  readonly section: Geometry;
  readonly view: View;
  readonly axis?: NeutralAxis;
  readonly palette: Palette;
}

/** The corners of the compressed band: the two on the axis come first. */
function compressedBand({ shape: { outline } }: Geometry, { x, axisAngle }: NeutralAxis, view: View): Point[] {
  const [up, across] = [direction(axisAngle), direction(axisAngle + 90)];
  const [low, high] = extent(outline, up.x, up.y);
  const [from, to] = extent(outline, across.x, across.y);
  const [level, overhang] = [Math.max(high - x, low), 6 / view.scale];
  const corner = (u: number, v: number): Point =>
    view.place({ x: u * across.x + v * up.x, y: u * across.y + v * up.y });
  return [
    corner(from - overhang, level),
    corner(to + overhang, level),
    corner(to + overhang, high),
    corner(from - overhang, high),
  ];
}

/** The concrete and its bars, with the compressed part shaded and the neutral axis where it crosses. */
export function Concrete({ section, view, axis, palette }: ConcreteProps): ReactElement {
  const outline = shapePath(section.shape, view);
  const band = axis && axis.x > 0 ? compressedBand(section, axis, view) : undefined;
  const up = direction(axis?.axisAngle ?? 0);
  const [low, high] = extent(section.shape.outline, up.x, up.y);
  // Named by its content, since ids of React's own would clash between SVGs rendered apart.
  const clip = band && `band${polygonPath(band).replace(/\W/g, "_")}`;
  return (
    <>
      <path d={outline} fillRule="evenodd" fill={palette.concrete} />
      {band && (
        <>
          <clipPath id={clip}>
            <path d={polygonPath(band)} />
          </clipPath>
          <path d={outline} fillRule="evenodd" fill={palette.compression} opacity={0.3} clipPath={`url(#${clip})`} />
        </>
      )}
      <path data-part="outline" d={outline} fill="none" stroke={palette.ink} strokeWidth={1.2} />
      <path data-part="bars" d={barsPath(section.bars, view)} fill={palette.ink} />
      {band && axis && axis.x < high - low && (
        <path
          data-part="axis"
          d={`M${band[0].x} ${band[0].y}L${band[1].x} ${band[1].y}`}
          stroke={palette.compression}
          strokeWidth={1.2}
          strokeDasharray="7 2 1.5 2"
        />
      )}
    </>
  );
}
