import type { CombinationSettings } from "../actions/combination";
import { makeShape, rectangleRing } from "../section/shape";
import { type ColumnPad, effectiveDepth } from "./pad";
import { contactOf, netReaction } from "./soil";

export interface Ties {
  readonly d: number;
  /** The forces in the bottom bars along B and along L. */
  readonly FB: number;
  readonly FL: number;
}

/**
 * A strut runs from the column's quarter point to the reaction under the more loaded half of the pad. A centred load
 * gives N·(B − c)/(8d). The lighter pad lifts sooner, and so is the worse.
 */
export function tieForces(pad: ColumnPad, settings: CombinationSettings): Ties {
  const d = effectiveDepth(pad);
  const contact = contactOf(pad, "favourable", settings);
  const corners = rectangleRing(pad.B, pad.L).vertices;
  const tie = (axis: "x" | "y", c: number): number => {
    const half = corners.map((corner) => ({ ...corner, [axis]: Math.max(corner[axis], 0) }));
    const reaction = netReaction(contact, makeShape({ kind: "polygon", vertices: half }));
    return Math.max((reaction[axis] - (reaction.R * c) / 4) / d, 0);
  };
  return { d, FB: tie("x", pad.cB), FL: tie("y", pad.cL) };
}
