import { findRoot } from "../numeric/root";
import { SQUASH, TENSION } from "../resistance/limit-states";
import type { Rectangle } from "../section/rectangle";
import type { LimitPath } from "./limit-path";
import { noAnswer } from "./problems";

export interface Layers {
  readonly bottom: number;
  readonly top: number;
  /** Whether the axial force drove the neutral axis below the path's `deepest`. */
  readonly tooDeep?: boolean;
}

/**
 * The steel with which a rectangle is at a limit state under N and an M that compresses the top. At any stage the two
 * equations of equilibrium give the two layers' forces; the stage is chosen so that one layer alone will do, if it can.
 */
export function layersFor({ h, d1, d2 }: Rectangle, path: LimitPath, N: number, M: number): Layers {
  const lever = h - d1 - d2;
  const forcesAt = (stage: number): { pull: number; push: number; sigmaS: number; sigmaS1: number } => {
    const { Nc, Mc, sigmaS, sigmaS1 } = path.at(stage);
    const pull = (M - Mc - (N - Nc) * (h / 2 - d2)) / lever;
    return { pull, push: N - Nc + pull, sigmaS, sigmaS1 };
  };
  const areasAt = (stage: number): Layers => {
    const { pull, push, sigmaS, sigmaS1 } = forcesAt(stage);
    return { bottom: Math.max(pull / sigmaS, 0), top: Math.max(push / sigmaS1, 0) };
  };

  // A tension that acts between the layers stretches both.
  if (forcesAt(TENSION).push <= 0) return areasAt(TENSION);

  const { pull, push, sigmaS, sigmaS1 } = forcesAt(path.deepest);
  if (push <= 0) return { ...areasAt(findRoot((stage) => forcesAt(stage).push, TENSION, path.deepest)), top: 0 };
  if (pull >= 0) {
    if (sigmaS1 <= 0) throw noAnswer("compressionSteelIdle", "MEd");
    return { bottom: sigmaS > 0 ? pull / sigmaS : Infinity, top: push / sigmaS1 };
  }

  // The bottom steel would have to be compressed: it is needed only under a load near the centre.
  if (forcesAt(SQUASH).pull <= 0 && forcesAt(SQUASH).push >= 0) return { ...areasAt(SQUASH), tooDeep: true };
  const stage = findRoot((tried) => forcesAt(tried).pull, path.deepest, SQUASH);
  return { bottom: 0, top: areasAt(stage).top, tooDeep: true };
}
