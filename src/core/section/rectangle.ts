import type { Concrete } from "../materials/concrete";
import type { Steel } from "../materials/steel";
import { badInput } from "../problems";
import { checkSteelFits, type Reinforcement } from "./reinforcement";
import type { Bar, Section } from "./section";
import { makeShape, rectangleRing } from "./shape";

/** A rectangle with a layer of steel near each face. `d1` and `d2` run from the face to the bars' centre. */
export interface Rectangle {
  readonly b: number;
  readonly h: number;
  readonly bottom: Reinforcement;
  readonly top: Reinforcement;
  readonly d1: number;
  readonly d2: number;
  readonly concrete: Concrete;
  readonly steel: Steel;
}

export function checkLayersApart(h: number, d1: number, d2: number): void {
  if (d1 + d2 >= h) throw badInput("barsOverlap", d2 > d1 ? "d2" : "d1", { d1, d2, h });
}

function checkBarsCovered({ groups }: Reinforcement, distance: number, argument: string): void {
  for (const { phi } of groups) if (phi > 2 * distance) throw badInput("barsStickOut", argument, { phi });
}

/** The rectangle itself, once it is known to be buildable. */
export function checkedRectangle(rectangle: Rectangle): Rectangle {
  const { b, h, bottom, top, d1, d2 } = rectangle;
  checkLayersApart(h, d1, d2);
  checkSteelFits(bottom.area + top.area, b * h, top.area > bottom.area ? "As1" : "As");
  checkBarsCovered(bottom, d1, "d1");
  checkBarsCovered(top, d2, d2 === d1 ? "d1" : "d2");
  return rectangle;
}

/** For bending about x, each layer that has steel is one bar on the vertical axis. */
export function layersOf({ h, bottom, top, d1, d2 }: Rectangle): Bar[] {
  const lower = { x: 0, y: d1 - h / 2, area: bottom.area };
  const upper = { x: 0, y: h / 2 - d2, area: top.area };
  if (bottom.area > 0) return top.area > 0 ? [lower, upper] : [lower];
  return top.area > 0 ? [upper] : [];
}

/** The general section, for bending about x. */
export function sectionOfRectangle(rectangle: Rectangle): Section {
  const { b, h, concrete, steel } = rectangle;
  return { shape: makeShape(rectangleRing(b, h)), bars: layersOf(rectangle), concrete, steel };
}
