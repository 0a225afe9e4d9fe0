import { Problem, problemsOf } from "../core/problem";

export type NotationProblem =
  | "notAQuantity"
  | "wrongUnit"
  | "ambiguousNumber"
  | "outOfRange"
  | "notWhole"
  | "notAChoice"
  | "notBars"
  | "notStirrups"
  | "notConcrete"
  | "notSteel"
  | "notAnOption"
  | "unknownOption"
  | "repeatedOption";

export const { badInput } = problemsOf<NotationProblem>();

/** Reads one piece of a longer input. A problem quotes that piece, and falls on the argument being read. */
export function quoting<T>(piece: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.kind, error.code, undefined, { read: piece, ...error.facts });
  }
}
