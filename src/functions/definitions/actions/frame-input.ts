import type { FrameLoads } from "../../../core/actions/frame";
import { badInput } from "../../../core/actions/problems";
import type { Frame } from "../../../core/actions/stiffness";
import { greatestBy } from "../../../core/numeric/lists";
import { shapeOf } from "../../../core/section/profile";
import type { Shape } from "../../../core/section/shape";
import { LINE_LOAD } from "../../../notation/dimensions";
import { readProfile } from "../../../notation/section/shape-text";
import { badInput as badCall } from "../../calling/problems";
import { readForce } from "../../parameters/common";
import { bounded } from "../../parameters/kinds";
import { filledLength, type List, listOf, oneForEach } from "../../parameters/list";
import { checkNotCentimetres, type MemberLength, readMemberLength } from "../../parameters/member-length";

/** A whole section text will do: its first part is the shape. */
const SHAPES = listOf((cell) => shapeOf(readProfile(String(cell).split("|")[0])));
const LINE_LOADS = listOf(bounded(LINE_LOAD, -1e6, 1e6));

export const FRAME_PARAMETERS = {
  spans: listOf(readMemberLength),
  beam: SHAPES,
  G1: LINE_LOADS,
  G2: LINE_LOADS,
  Q: LINE_LOADS,
  columns: SHAPES,
  height: listOf(readMemberLength),
  P: listOf(readForce),
};

export type FrameInput = Record<"G1" | "G2" | "Q" | "P", List<number>> &
  Record<"spans" | "height", List<MemberLength>> &
  Record<"beam" | "columns", List<Shape>>;

/** The frame and its loads. Blanks after the last span are no spans, so that a sheet can leave room for more. */
export function frameOf(input: FrameInput): [Frame, FrameLoads] {
  const [count, room] = [filledLength(input.spans), input.spans.length];
  if (count === 0) throw badCall("blank", "spans");
  const shapes = oneForEach(input.beam, "beam", count, room);
  const spans = shapes.map((shape, i) => {
    const span = input.spans[i];
    if (!span) throw badInput("gapInSpans", "spans", { span: i + 1 });
    if (!shape) throw badCall("blank", "beam");
    return { ...span, shape };
  });
  // Bare spans share one unit, so the longest of them decides.
  const longest = greatestBy(spans, ({ length, hasUnit }) => (hasUnit ? 0 : length));
  checkNotCentimetres("spans", longest, { shape: longest.shape });
  const heights = oneForEach(input.height, "height", count + 1, room + 1);
  const columns = oneForEach(input.columns, "columns", count + 1, room + 1).map((shape, i) => {
    const height = heights[i];
    if (!shape) return undefined;
    if (!height) throw badInput("needsHeight", "height", { support: i + 1 });
    checkNotCentimetres("height", height, { shape });
    return { shape, height: height.length };
  });
  const loads = (name: keyof FrameLoads, extra = 0): number[] =>
    oneForEach(input[name], name, count + extra, room + extra).map((load) => load ?? 0);
  return [
    { spans, columns },
    { G1: loads("G1"), G2: loads("G2"), Q: loads("Q"), P: loads("P", 1) },
  ];
}
