import type { Flange, FlangedProfile, Profile } from "../../core/section/profile";
import { LEAST_SIDE } from "../../core/section/soundness";
import { LENGTH } from "../dimensions";
import { readQuantity, within } from "../quantity";
import { remembered } from "../remembered";
import { normalise } from "../text";
import { MOST_VERTICES, pointsText, readPoints } from "./points";
import { badInput } from "./problems";

const GREATEST_SIDE = 1e5;
const LEAST_THICKNESS = 30;

/** `60x60` is a column in centimetres far more often than a lintel in millimetres. */
const PLAINLY_MILLIMETRES = 100;

const NUMBER = /([\d.,]*\d)(?: ?([cdm]?m)(?![a-wyz]))?/g;

/** What is left of each spelling once its numbers are `#` and its spaces are gone. */
const FORMS: readonly (readonly [Exclude<Profile["kind"], "polygon">, RegExp])[] = [
  ["rectangle", /^(r|rect|rectangle|rett|rettangolo|rettangolare)?(b=?)?#(x(h=?)?|\/|h=?)#$/],
  ["circle", /^((circle|circular|cerchio|circolare)(ø|d|fi)?|ø|d|fi|phi|diam)=?#$/],
  ["ring", /^(ring|anello|corona|coronacircolare|ø)ø?#[/x]ø?#$/],
  ["box", /^(box|cassone|scatolare|cava)#x#(walls?|paret[ei]|spessore|sp|s|t)=?#(x#)?$/],
  ["T", /^t#x#F#x#$/],
  ["invertedT", /^(invertedt|tinverted|trovescia|trovesciata|trov|⊥)#x#F#x#$/],
  ["L", /^l#x#F#x#$/],
  ["I", /^(i|doppiot|doppiat)#x#F#x#((F|\/|and|e)#x#)?$/],
];

/** A number without a unit takes the next unit in the text, or else the last: `30x60 cm`. */
function lengthsIn(text: string): { lengths: number[]; hasUnit: boolean } {
  const numbers = [...text.matchAll(NUMBER)];
  const unitFrom = (index: number): string | undefined =>
    [...numbers.slice(index), ...numbers.slice(0, index).reverse()].find(([, , unit]) => unit)?.[2];
  return {
    lengths: numbers.map(([, digits], i) => readQuantity(digits + (unitFrom(i) ?? ""), LENGTH, "decimalOnly")),
    hasUnit: unitFrom(0) !== undefined,
  };
}

function profileOf(kind: (typeof FORMS)[number][0], lengths: readonly number[]): Profile {
  const side = (i: number): number => within(lengths[i], LENGTH, LEAST_SIDE, GREATEST_SIDE);
  const thickness = (i: number): number => within(lengths[i], LENGTH, LEAST_THICKNESS, GREATEST_SIDE);
  const flange = (i: number): Flange => ({ width: side(i), thickness: thickness(i + 1) });
  if (kind === "circle") return { kind, diameter: side(0) };
  if (kind === "ring") return { kind, diameter: side(0), innerDiameter: side(1) };
  const [b, h] = [side(0), side(1)];
  if (kind === "rectangle") return { kind, b, h };
  if (kind === "box") return { kind, b, h, wall: thickness(2), slab: thickness(lengths.length - 1) };
  return lengths.length > 4
    ? { kind, b, h, flange: flange(2), bottomFlange: flange(4) }
    : { kind, b, h, flange: flange(2) };
}

function readPolygon(text: string): Profile {
  const rings = text.split(/;? ?(?:hole|foro)/).map(readPoints);
  if (rings.flat().length > MOST_VERTICES) throw badInput("tooManyVertices", undefined, { most: MOST_VERTICES });
  return { kind: "polygon", rings };
}

const LONGEST_NAMED_SHAPE = 200;

/** `300x600`, `circle 400`, `T 300x600 flange 900x150` and the like. `shapeOf` checks that its parts fit. */
export const readProfile = remembered((typed): Profile => {
  const text = normalise(typed);
  const polygon = /^(?:polygon|poligono)(.*)$/.exec(text);
  if (polygon) return readPolygon(polygon[1]);
  if (text.length > LONGEST_NAMED_SHAPE) throw badInput("notAShape");
  const spelled = text.replace(/([a-z])\./g, "$1 ");
  const form = spelled
    .replace(NUMBER, "#")
    .replace(/[ ,;:]/g, "")
    .replace(/([a-z])-(?=t)/, "$1")
    .replace(/\*/g, "x")
    .replace(/flanges?|flangia|al[ai]|soletta/g, "F");
  const kind = FORMS.find(([, pattern]) => pattern.test(form))?.[0];
  if (!kind) throw badInput("notAShape");
  const { lengths, hasUnit } = lengthsIn(spelled);
  const sides = lengths.slice(0, 2);
  if (!hasUnit && (Math.max(...lengths) < PLAINLY_MILLIMETRES || Math.min(...sides) < LEAST_SIDE)) {
    throw badInput("shapeInCentimetres", undefined, { sides: sides.join("x") });
  }
  return profileOf(kind, lengths);
});

function flangedText({ kind, b, h, flange, bottomFlange }: FlangedProfile): string {
  const flanges = [flange, bottomFlange].map((one) => (one ? ` flange ${one.width}x${one.thickness}` : ""));
  return `${kind === "invertedT" ? "inverted T" : kind} ${b}x${h}${flanges.join("")}`;
}

function namedText(profile: Exclude<Profile, { kind: "polygon" }>): string {
  switch (profile.kind) {
    case "rectangle":
      return `${profile.b}x${profile.h}`;
    case "circle":
      return `circle ${profile.diameter}`;
    case "ring":
      return `ring ${profile.diameter}/${profile.innerDiameter}`;
    case "box":
      return `box ${profile.b}x${profile.h} wall ${profile.wall}${profile.slab === profile.wall ? "" : `x${profile.slab}`}`;
    default:
      return flangedText(profile);
  }
}

export function profileText(profile: Profile): string {
  if (profile.kind === "polygon") return `polygon ${profile.rings.map(pointsText).join(" hole ")}`;
  const text = namedText(profile);
  return Math.max(...lengthsIn(text).lengths) < PLAINLY_MILLIMETRES ? `${text} mm` : text;
}
