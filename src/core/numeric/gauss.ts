export interface GaussPoint {
  readonly at: number;
  readonly weight: number;
}

/** The Legendre polynomial of a degree, and its slope. */
function legendre(degree: number, x: number): [number, number] {
  let [before, value] = [1, x];
  for (let k = 2; k <= degree; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
  return [value, (degree * (x * value - before)) / (x * x - 1)];
}

/** The Gauss–Legendre rule on [0, 1]. */
export function gaussRule(count: number): GaussPoint[] {
  return Array.from({ length: count }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let step = 0; step < 6; step++) {
      const [value, slope] = legendre(count, x);
      x -= value / slope;
    }
    return { at: (1 - x) / 2, weight: 1 / ((1 - x * x) * legendre(count, x)[1] ** 2) };
  });
}
