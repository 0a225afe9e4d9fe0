const LAYERS = [
  { depth: 40, area: 600 },
  { depth: 560, area: 1000 },
];

/** The yardstick: one MRd, in N·mm, the way a spreadsheet macro finds it. */
export function stripMoment(N: number): number {
  const [width, height, fcd, fyd, Es] = [300, 600, 14.17, 391.3, 210000];
  const [strips, bisections] = [1000, 40];
  let [low, high, moment] = [1, height, 0];
  for (let step = 0; step < bisections; step++) {
    const x = (low + high) / 2;
    let force = 0;
    moment = 0;
    for (let i = 0; i < strips; i++) {
      const depth = ((i + 0.5) * height) / strips;
      const share = Math.min(Math.max((1.75 * (x - depth)) / x, 0), 1);
      const part = (fcd * share * (2 - share) * width * height) / strips;
      force += part;
      moment += part * (height / 2 - depth);
    }
    for (const { depth, area } of LAYERS) {
      const part = area * Math.max(-fyd, Math.min(fyd, (Es * 0.0035 * (x - depth)) / x));
      force += part;
      moment += part * (height / 2 - depth);
    }
    if (force < N) low = x;
    else high = x;
  }
  return moment;
}
