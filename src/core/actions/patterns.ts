import type { Sense } from "./combination";

/**
 * All the load patterns at once: what acts in every one, and for each span what its greater load adds. The response
 * is linear, so the worst pattern for an effect takes just the additions that worsen it.
 */
export interface Patterns<T> {
  readonly always: T;
  readonly additions: readonly T[];
}

export function mapPatterns<T, U>({ always, additions }: Patterns<T>, effect: (part: T) => U): Patterns<U> {
  return { always: effect(always), additions: additions.map(effect) };
}

/** The greatest or the least value of a linear effect over every pattern. */
export function extreme<T>({ always, additions }: Patterns<T>, sense: Sense, effect: (part: T) => number): number {
  return additions.reduce((sum, part) => sum + sense * Math.max(sense * effect(part), 0), effect(always));
}

/** A linear effect in the one pattern whose additions are `chosen`. */
export function inPattern<T>(
  { always, additions }: Patterns<T>,
  chosen: (part: T) => boolean,
  effect: (part: T) => number,
): number {
  return additions.reduce((sum, part) => (chosen(part) ? sum + effect(part) : sum), effect(always));
}
