// What a checker gets from a printed formula. It shares nothing with the report's own arithmetic.
const inDegrees = (f) => (angle) => f((angle * Math.PI) / 180);
const { min, max, abs, sqrt, sin, cos, tan, PI } = Math;
const KEYS = { min, max, abs, sqrt, PI, sin: inDegrees(sin), cos: inDegrees(cos), tan: inDegrees(tan) };

/** `text` has numbers alone, with decimal points. */
export function calculated(text) {
  const script = text
    .replace(/;/g, ",")
    .replace(/−/g, "-")
    .replace(/(^|[(,])\s*-/g, "$1 0-")
    .replace(/[·×]/g, "*")
    .replace(/\^/g, "**")
    .replace(/\|([^|]*)\|/g, "abs($1)")
    .replace(/√/g, "sqrt")
    .replace(/π/g, "PI");
  return new Function(...Object.keys(KEYS), `return ${script}`)(...Object.values(KEYS));
}

/** A formula of a working, with the values of its other lines put in, in N and mm. */
export function worked(formula, lines) {
  const amountOf = (_, symbol) => {
    const line = lines.find((other) => other.symbol === symbol && other.value !== "");
    if (!line) throw new Error(`${formula} quotes ${symbol}, which is not in the working`);
    return `(${line.value * line.unit.size})`;
  };
  return calculated(formula.replace(/\{(\w+)\}/g, amountOf));
}
