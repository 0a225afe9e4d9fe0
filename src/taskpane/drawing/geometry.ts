import { radiansOf } from "../../core/section/direction";
import type { Bar } from "../../core/section/section";
import { extent, type Point, type Ring, type Shape } from "../../core/section/shape";

/** From the section's millimetres, y up, to pixels, y down. */
export interface View {
  readonly scale: number;
  readonly place: (point: Point) => Point;
  /** The outline's bounding box, in pixels. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The unit vector of a direction in degrees, 0 up and 90 to the right. */
export function direction(angle: number): Point {
  return { x: Math.sin(radiansOf(angle)), y: Math.cos(radiansOf(angle)) };
}

export const along = (unit: Point, { x, y }: Point): number => unit.x * x + unit.y * y;

/** The largest view of the outline that fits the box, turned so that the direction `upwards` points up. */
export function fit(outline: Ring, box: Box, upwards = 0): View {
  const up = direction(upwards);
  const across = { x: up.y, y: -up.x };
  const [[x0, x1], [y0, y1]] = [extent(outline, across.x, across.y), extent(outline, up.x, up.y)];
  const scale = Math.min(box.width / (x1 - x0), box.height / (y1 - y0));
  const left = box.x + (box.width - scale * (x1 - x0)) / 2;
  const top = box.y + (box.height - scale * (y1 - y0)) / 2;
  const place = (point: Point): Point => ({
    x: left + scale * (along(across, point) - x0),
    y: top + scale * (y1 - along(up, point)),
  });
  return { scale, place, left, top, right: left + scale * (x1 - x0), bottom: top + scale * (y1 - y0) };
}

export function polygonPath(points: readonly Point[]): string {
  return `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}z`;
}

function circlePath({ x, y }: Point, r: number): string {
  return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}

/** To be filled by the even-odd rule. */
export function shapePath({ outline, holes }: Shape, { place, scale }: View): string {
  const ringPath = (ring: Ring): string =>
    ring.kind === "circle"
      ? circlePath(place(ring.centre), ring.radius * scale)
      : polygonPath(ring.vertices.map(place));
  return [outline, ...holes].map(ringPath).join("");
}

/** Bars to scale, but never too small to see. */
export function barsPath(bars: readonly Bar[], { place, scale }: View): string {
  return bars.map((bar) => circlePath(place(bar), Math.max(Math.sqrt(bar.area / Math.PI) * scale, 1.4))).join("");
}

/** Ascending, without the repeats that rounding would hide. */
export function distinct(values: readonly number[]): number[] {
  return [...values].sort((a, b) => a - b).filter((value, i, all) => i === 0 || value - all[i - 1] > 0.05);
}
