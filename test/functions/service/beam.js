export const FCTM = 0.3 * 25 ** (2 / 3);
export const ECM = 22000 * 3.3 ** 0.3;

export function sectionText(geometry, materials = "C25/30 | B450C") {
  return `${geometry} | ${materials}`;
}

/** The textbook's cracked rectangle in simple bending, with one layer of steel. `M` in kNm. */
export function crackedByHand(b, d, As, M, n = 15) {
  const x = ((n * As) / b) * (Math.sqrt(1 + (2 * b * d) / (n * As)) - 1);
  const z = d - x / 3;
  return {
    x,
    J: (b * x ** 3) / 3 + n * As * (d - x) ** 2,
    sigmaC: 2e6 * (M / (b * x * z)),
    sigmaS: (1e6 * M) / (As * z),
  };
}

/** The same rectangle uncracked: its homogenised area, the depth of its centroid and its second moment. */
export function wholeByHand(b, h, d, As, n = 15) {
  const A = b * h + n * As;
  const y = ((b * h * h) / 2 + n * As * d) / A;
  return { A, y, J: (b * h ** 3) / 12 + b * h * (y - h / 2) ** 2 + n * As * (d - y) ** 2 };
}
