/** A witness for pads, in N and mm: the base as a grid of springs that take no tension. */

function determinant([[a, b, c], [d, e, f], [g, h, i]]) {
  return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
}

/** `pressure(x, y)`, and `sum(f)`, the integral over the base of f(x, y). Springs in tension are dropped until none is. */
export function soilGrid(B, L, N, MB, ML, count = 120) {
  const middles = (side) => Array.from({ length: count }, (_, i) => side * ((i + 0.5) / count - 0.5));
  const [xs, ys] = [middles(B), middles(L)];
  const sum = (f) => {
    let total = 0;
    for (const x of xs) for (const y of ys) total += f(x, y);
    return (total * B * L) / count ** 2;
  };
  const terms = [() => 1, (x) => x, (_, y) => y];
  let plane = [1, 0, 0];
  const pressure = (x, y) => Math.max(plane[0] + plane[1] * x + plane[2] * y, 0);
  for (let area = Infinity, before; area !== before;) {
    const K = terms.map((f) => terms.map((g) => sum((x, y) => (pressure(x, y) > 0 ? f(x, y) * g(x, y) : 0))));
    plane = terms.map((_, j) => determinant(K.map((row, i) => row.with(j, [N, MB, ML][i]))) / determinant(K));
    [before, area] = [area, K[0][0]];
  }
  return { pressure, sum };
}
