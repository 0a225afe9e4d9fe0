import type { Options } from "../../../notation/options/keys";
import { MOST_CASES } from "../../calling/limits";

/** A resistance by allowable stresses is a search over elastic solutions, some fifty times slower than the others. */
const MOST_ALLOWABLE_CASES = 20_000;

export function mostCasesByMethod({ method }: Options): number {
  return method === "allowable" ? MOST_ALLOWABLE_CASES : MOST_CASES;
}
