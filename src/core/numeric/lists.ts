export function sumOf<T>(items: readonly T[], term: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += term(item);
  return sum;
}

/** The first of the items with the greatest measure. There must be at least one. */
export function greatestBy<T>(items: readonly T[], measure: (item: T) => number): T {
  const measures = items.map((item) => measure(item));
  return items[measures.reduce((best, next, i) => (next > measures[best] ? i : best), 0)];
}

export function leastBy<T>(items: readonly T[], measure: (item: T) => number): T {
  return greatestBy(items, (item) => -measure(item));
}
