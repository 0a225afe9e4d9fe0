import { extent, type Shape } from "./shape";

const measured = new WeakMap<Shape, number>();

function measure({ outline }: Shape): number {
  if (outline.kind === "circle") return 2 * outline.radius;
  return outline.vertices.reduce((narrowest, from, i) => {
    const to = outline.vertices[(i + 1) % outline.vertices.length];
    const [least, greatest] = extent(outline, to.y - from.y, from.x - to.x);
    const side = Math.hypot(to.x - from.x, to.y - from.y);
    return side > 0 ? Math.min(narrowest, (greatest - least) / side) : narrowest;
  }, Infinity);
}

/** The least overall width, square to any side of the outline: it does not change as the section turns. */
export function leastSide(shape: Shape): number {
  const side = measured.get(shape) ?? measure(shape);
  measured.set(shape, side);
  return side;
}
