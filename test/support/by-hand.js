/** C25/30 and B450C under NTC 2018, MPa. */
export const FCD = (0.85 * 25) / 1.5;
export const FYD = 450 / 1.15;

export function barsArea(count, phi) {
  return (count * Math.PI * phi ** 2) / 4;
}
