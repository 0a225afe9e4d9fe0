import type { Point } from "../../core/section/shape";
import type { Cell } from "../cell";
import { LENGTH } from "../dimensions";
import { readQuantity, type Separators, within } from "../quantity";
import { badInput } from "./problems";

export const MOST_VERTICES = 2_000;

/** Room for site coordinates, mm. */
const FARTHEST = 1e8;

export function readCoordinate(cell: Cell, separators: Separators, bareSize?: number): number {
  // Adding zero turns -0 into 0.
  return within(readQuantity(cell, LENGTH, separators, bareSize), LENGTH, -FARTHEST, FARTHEST) + 0;
}

/** A point holds two numbers, so the comma of `(0,5)` parts them, and those of `(0,5 1,5)` are decimal. */
function readPoint(text: string): Point {
  const pair = [/ ?; ?/, / ?, /, / /, /,/].map((between) => text.split(between)).find(({ length }) => length > 1);
  if (pair?.length !== 2) throw badInput("notAPoint", undefined, { read: `(${text})` });
  return { x: readCoordinate(pair[0], "decimalOnly"), y: readCoordinate(pair[1], "decimalOnly") };
}

/** Normalised text such as `(0, 0) (300, 0)`. */
export function readPoints(text: string): Point[] {
  const pieces = text.split(")");
  const rest = pieces.pop()?.trim();
  if (rest || !pieces.length) throw badInput("notAPoint", undefined, { read: rest ?? "" });
  return pieces.map((piece) => {
    const inside = /^[ ,;]{0,3}\((.*)$/.exec(piece)?.[1];
    if (inside === undefined) throw badInput("notAPoint", undefined, { read: piece.trim() });
    return readPoint(inside.trim());
  });
}

export function pointsText(points: readonly Point[]): string {
  return points.map(({ x, y }) => `(${x}, ${y})`).join(" ");
}
