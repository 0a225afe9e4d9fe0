import { RectangleZone } from "../integration/rectangle-zone";
import { ShapeZone } from "../integration/shape-zone";
import { layersOf, type Rectangle } from "../section/rectangle";
import type { Section } from "../section/section";
import type { CentredSection } from "./response";

export function centredSection({ shape, bars, concrete, steel }: Section): CentredSection {
  const { centroid, area } = shape;
  const centred = bars.map((bar) => ({ x: bar.x - centroid.x, y: bar.y - centroid.y, area: bar.area }));
  return { zone: new ShapeZone(shape), area, bars: centred, concrete, steel };
}

/** For bending about x alone. */
export function centredRectangle(rectangle: Rectangle): CentredSection {
  const { b, h, concrete, steel } = rectangle;
  return { zone: new RectangleZone(b, h), area: b * h, bars: layersOf(rectangle), concrete, steel };
}
