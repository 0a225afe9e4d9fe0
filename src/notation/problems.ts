import { problemsOf } from "../core/problem";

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
