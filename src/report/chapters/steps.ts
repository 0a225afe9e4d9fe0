import type { WorkingLine } from "../../functions/calling/working";

/** Lines that play no part in a verdict unless a formula quotes them. `ok` gives way to the verdict itself. */
const ASIDES = ["ok", "kern", "ductility", "shift", "sigmaMean", "Ac", "As"];
const ASIDES_AT_ZERO = ["axisAngle", "wideShare"];

/** The lines of a check that lead to its verdict. A limit that the code does not set goes just above the utilisation. */
export function stepsOf(lines: readonly WorkingLine[]): WorkingLine[] {
  const steps: WorkingLine[] = [];
  for (const line of [...lines].reverse()) {
    const { symbol, value } = line;
    const isAside = ASIDES.includes(symbol) || (value === 0 && ASIDES_AT_ZERO.includes(symbol));
    if (!isAside || steps.some(({ formula }) => formula?.includes(`{${symbol}}`))) steps.unshift(line);
  }
  const rank = ({ symbol, value }: WorkingLine): number => (symbol === "ratio" ? 2 : Number(value === ""));
  return steps.sort((a, b) => rank(a) - rank(b));
}
