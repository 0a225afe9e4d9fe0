import { distance } from "fastest-levenshtein";
import { leastBy } from "../core/numeric/lists";

/** Bounds the search. */
const LONGEST_NAME = 40;

/** What a misspelt name most likely meant, among things by their lower-case spellings. */
export function nearestIn<T>(bySpelling: ReadonlyMap<string, T>, typed: string): T {
  const name = typed.slice(0, LONGEST_NAME);
  // By edits alone, any name of one letter is nearer to `asw` than `aswmin` is.
  const remoteness = (spelling: string): number => distance(name, spelling) / Math.max(name.length, spelling.length);
  return leastBy([...bySpelling], ([spelling]) => remoteness(spelling))[1];
}
