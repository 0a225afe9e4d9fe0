import { Problem, problemsOf } from "../core/problem";

export type NotationProblem =
  | "notAQuantity"
  | "wrongUnit"
  | "ambiguousNumber"
  | "outOfRange"
  | "numberOutOfRange"
  | "likelyOtherUnit"
  | "notWhole"
  | "notAChoice"
  | "notBars"
  | "calloutTooLong"
  | "ambiguousPitch"
  | "ambiguousMesh"
  | "notStirrups"
  | "ambiguousLegs"
  | "stirrupsAsDate"
  | "notConcrete"
  | "ambiguousClass"
  | "ambiguousCube"
  | "concreteInKilograms"
  | "notSteel"
  | "notAnOption"
  | "unknownOption"
  | "repeatedOption";

export const { badInput } = problemsOf<NotationProblem>();

export function orProblem<T>(read: () => T): T | Problem {
  try {
    return read();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

/** Reads one piece of a longer input. A problem quotes that piece, and falls on the argument being read. */
export function quoting<T>(piece: string, read: () => T): T {
  const reading = orProblem(read);
  if (!(reading instanceof Problem)) return reading;
  throw new Problem(reading.kind, reading.code, undefined, { read: piece, ...reading.facts });
}
