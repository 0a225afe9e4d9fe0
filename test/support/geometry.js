import { makeShape } from "../../src/core/section/shape";

export function polygon(...points) {
  return { kind: "polygon", vertices: points.map(([x, y]) => ({ x, y })) };
}

export function circle(x, y, radius) {
  return { kind: "circle", centre: { x, y }, radius };
}

/** The same section with every point sent through `place`, which enlarges it by `scale`. */
export function transformed({ shape, bars, ...materials }, place, scale = 1) {
  const moved = (ring) =>
    ring.kind === "circle"
      ? { kind: "circle", centre: place(ring.centre), radius: ring.radius * scale }
      : { kind: "polygon", vertices: ring.vertices.map(place) };
  return {
    ...materials,
    shape: makeShape(moved(shape.outline), shape.holes.map(moved)),
    bars: bars.map((bar) => ({ ...place(bar), area: bar.area * scale ** 2, phi: bar.phi && bar.phi * scale })),
  };
}

export function turned(radians) {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return ({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos });
}
