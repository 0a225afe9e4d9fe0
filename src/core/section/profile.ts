import { badInput } from "./geometry-problems";
import { type Circle, makeShape, type Point, rectangleRing, type Shape } from "./shape";
import { checkedPolygons } from "./soundness";

export interface Flange {
  readonly width: number;
  readonly thickness: number;
}

/** A web `b` wide and `h` high overall. `L` has its web on the left and its flange at the top, pointing right. */
export interface FlangedProfile {
  readonly kind: "T" | "invertedT" | "L" | "I";
  readonly b: number;
  readonly h: number;
  /** The top flange; the only one of an inverted T. */
  readonly flange: Flange;
  /** Of an I whose flanges differ. */
  readonly bottomFlange?: Flange;
}

/** A shape as an engineer names it, in mm. All but a polygon have their origin at the middle of their bounding box. */
export type Profile =
  | { readonly kind: "rectangle"; readonly b: number; readonly h: number }
  | { readonly kind: "circle"; readonly diameter: number }
  | { readonly kind: "ring"; readonly diameter: number; readonly innerDiameter: number }
  /** `wall` is the thickness at the sides, `slab` at the top and the bottom. */
  | { readonly kind: "box"; readonly b: number; readonly h: number; readonly wall: number; readonly slab: number }
  | FlangedProfile
  /** The outline, then the holes. */
  | { readonly kind: "polygon"; readonly rings: readonly (readonly Point[])[] };

function circleOf(diameter: number): Circle {
  return { kind: "circle", centre: { x: 0, y: 0 }, radius: diameter / 2 };
}

/** The left and right faces of a web. */
export function webFaces({ kind, b, flange }: FlangedProfile): [number, number] {
  return kind === "L" ? [-flange.width / 2, b - flange.width / 2] : [-b / 2, b / 2];
}

function flangesOf({ kind, flange, bottomFlange = flange }: FlangedProfile): { top?: Flange; bottom?: Flange } {
  if (kind === "I") return { top: flange, bottom: bottomFlange };
  return kind === "invertedT" ? { bottom: flange } : { top: flange };
}

function flangedShape(profile: FlangedProfile): Shape {
  const { b, h } = profile;
  const { top, bottom } = flangesOf(profile);
  const [low, high] = [(bottom?.thickness ?? 0) - h / 2, h / 2 - (top?.thickness ?? 0)];
  if (low >= high || [top, bottom].some((flange) => flange && flange.width < b)) {
    throw badInput("flangeDoesNotFit", "shape", { b, h });
  }
  const halfOutline = (side: number, web: number): Point[] => {
    const tip = (flange: Flange | undefined, ...levels: number[]): Point[] =>
      flange ? levels.map((y) => ({ x: (side * flange.width) / 2, y })) : [];
    const points = [...tip(bottom, -h / 2, low), { x: web, y: low }, { x: web, y: high }, ...tip(top, high, h / 2)];
    return points.filter(({ x }, i) => x !== points[i - 1]?.x || x !== points[i + 1]?.x);
  };
  const [left, right] = webFaces(profile);
  return makeShape({ kind: "polygon", vertices: [...halfOutline(1, right), ...halfOutline(-1, left).reverse()] });
}

/** Refuses a profile whose parts do not fit together. */
export function shapeOf(profile: Profile): Shape {
  switch (profile.kind) {
    case "rectangle":
      return makeShape(rectangleRing(profile.b, profile.h));
    case "circle":
      return makeShape(circleOf(profile.diameter));
    case "ring":
      if (profile.innerDiameter > profile.diameter - 20) throw badInput("holeDoesNotFit", "shape");
      return makeShape(circleOf(profile.diameter), [circleOf(profile.innerDiameter)]);
    case "box": {
      const { b, h, wall, slab } = profile;
      if (2 * wall >= b || 2 * slab >= h) throw badInput("holeDoesNotFit", "shape");
      return makeShape(rectangleRing(b, h), [rectangleRing(b - 2 * wall, h - 2 * slab)]);
    }
    case "polygon":
      return checkedPolygons(profile.rings);
    default:
      return flangedShape(profile);
  }
}
