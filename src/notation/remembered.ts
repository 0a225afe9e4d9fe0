import { Problem } from "../core/problem";
import { orProblem } from "./problems";

export const MOST_REMEMBERED = 500;

/**
 * A parser that keeps its latest readings and refusals, since a sheet repeats the same few texts.
 * Readings must not be changed.
 */
export function remembered<T>(parse: (text: string) => T): (text: string) => T {
  const readings = new Map<string, T | Problem>();
  return (text) => {
    let reading = readings.get(text);
    if (reading === undefined) {
      reading = orProblem(() => parse(text));
      if (readings.size >= MOST_REMEMBERED) readings.clear();
      readings.set(text, reading);
    }
    if (reading instanceof Problem) throw reading;
    return reading;
  };
}
