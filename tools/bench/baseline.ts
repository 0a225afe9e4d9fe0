const STRIPS = 1000;
const BISECTIONS = 40;
const [WIDTH, HEIGHT, FCD, FYD, ES] = [300, 600, 14.17, 391.3, 210000];
const LAYERS = [
  { depth: 40, area: 600 },
  { depth: 560, area: 1000 },
];

/** The yardstick: one MRd, in N·mm, the way a spreadsheet macro finds it. */
export function stripMoment(N: number): number {
  let [low, high, moment] = [1, HEIGHT, 0];
  for (let step = 0; step < BISECTIONS; step++) {
    const x = (low + high) / 2;
    let force = 0;
    moment = 0;
    for (let i = 0; i < STRIPS; i++) {
      const depth = ((i + 0.5) * HEIGHT) / STRIPS;
      const share = Math.min(Math.max((1.75 * (x - depth)) / x, 0), 1);
      const part = (FCD * share * (2 - share) * WIDTH * HEIGHT) / STRIPS;
      force += part;
      moment += part * (HEIGHT / 2 - depth);
    }
    for (const { depth, area } of LAYERS) {
      const part = area * Math.max(-FYD, Math.min(FYD, (ES * 0.0035 * (x - depth)) / x));
      force += part;
      moment += part * (HEIGHT / 2 - depth);
    }
    if (force < N) low = x;
    else high = x;
  }
  return moment;
}
