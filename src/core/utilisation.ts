/** A design put back into its check comes out as 1 only to the solvers' last digits. */
const ROUNDING = 1e-9;

export function passes(utilisation: number): boolean {
  return utilisation <= 1 + ROUNDING;
}
