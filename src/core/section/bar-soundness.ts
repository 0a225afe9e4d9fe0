import { type Boundary, contains, distance, hasFaceWithin, TOUCHING } from "./boundary";
import { boxAround, boxTree, itemsMeeting } from "./box-tree";
import { badInput } from "./geometry-problems";
import { checkSteelFits } from "./reinforcement";
import { type Bar, steelArea } from "./section";
import type { Shape } from "./shape";

/** Bars may touch, as in a bundle, and coordinates are rounded: this much overlap is let pass, mm. */
const SLACK = 0.5;

/** A bare area may stand for a whole layer, so only its centre is held to the geometry. */
function reachOf({ phi }: Bar): number {
  return phi === undefined ? TOUCHING : phi / 2 - SLACK / 2;
}

function checkBarsApart(bars: readonly Bar[]): void {
  const boxed = bars.map((bar) => ({ bar, box: boxAround(bar, bar, reachOf(bar)) }));
  const tree = boxTree(boxed);
  for (const { bar, box } of boxed) {
    const collides = itemsMeeting(tree, box).some(
      ({ bar: other }) => other !== bar && distance(bar, other) < reachOf(bar) + reachOf(other),
    );
    if (collides) throw badInput("barsCollide", "bars", { x: bar.x, y: bar.y });
  }
}

/** Refuses bars that could not be built in the shape. */
export function checkBars(shape: Shape, boundary: Boundary, bars: readonly Bar[]): void {
  for (const bar of bars) {
    const place = { x: bar.x, y: bar.y };
    if (!contains(boundary, bar)) throw badInput("barOutside", "bars", place);
    if (hasFaceWithin(boundary, bar, reachOf(bar))) throw badInput("barSticksOut", "bars", place);
  }
  checkSteelFits(steelArea(bars), shape.area, "bars");
  checkBarsApart(bars);
}
