import { ABOUT_X, type Direction } from "../../core/section/direction";
import { depthAlong, type Shape } from "../../core/section/shape";
import type { Cell } from "../../notation/cell";
import { LENGTH } from "../../notation/dimensions";
import { hasUnit, LEAST_SPAN, LEAST_SURE_LENGTH } from "../../notation/quantity";
import { badInput } from "../calling/problems";
import { bounded, required } from "./kinds";

/** A span, a height or a buckling length, in mm. */
export interface MemberLength {
  readonly length: number;
  readonly hasUnit: boolean;
}

const readLength = bounded(LENGTH, LEAST_SPAN, 1e6);

export function readMemberLength(cell: Cell): MemberLength {
  return { length: readLength(cell), hasUnit: hasUnit(cell) };
}

export const MEMBER_LENGTH = required(readMemberLength);

/** A member shorter than this many depths is no beam. EN 1992-1-1 §5.3.1(3). */
const LEAST_DEPTHS = 3;

interface Member {
  readonly shape: Shape;
  readonly direction?: Direction;
  /** It stands for a span twice as long. */
  readonly isCantilever?: boolean;
}

/** Refuses `500` for five metres, which is within bounds as mm and would give a hundredth of the moment. */
export function checkNotCentimetres(argument: string, typed: MemberLength, member: Member): void {
  const { length } = typed;
  const { shape, direction = ABOUT_X, isCantilever } = member;
  const span = isCantilever ? 2 * length : length;
  if (typed.hasUnit || span >= LEAST_SURE_LENGTH) return;
  const depth = depthAlong(shape, direction);
  if (span < LEAST_DEPTHS * depth) throw badInput("lengthLikeCentimetres", argument, { length, depth });
}
