import { radiansOf } from "../../core/section/direction";

const FUNCTIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  min: Math.min,
  max: Math.max,
  "√": Math.sqrt,
  sin: (angle) => Math.sin(radiansOf(angle)),
  cos: (angle) => Math.cos(radiansOf(angle)),
  tan: (angle) => Math.tan(radiansOf(angle)),
};

/** Quoted names, numbers, names of functions, and single signs. */
export function tokensOf(formula: string): string[] {
  return formula.replace(/-/g, "−").match(/\{\w+\}|\d+(?:\.\d+)?|[a-z]+|\S/g) ?? [];
}

export function quotedName(token: string): string | undefined {
  return token.startsWith("{") ? token.slice(1, -1) : undefined;
}

/** The value of a working's formula; NaN where it cannot be read. */
export function calculate(formula: string, valueOf: (name: string) => number): number {
  const tokens = tokensOf(formula);
  const takes = (sign: string): boolean => tokens[0] === sign && tokens.shift() === sign;
  const closedBy = (sign: string, value: number): number => (takes(sign) ? value : NaN);

  function operand(): number {
    if (takes("(")) return closedBy(")", sum());
    if (takes("|")) return closedBy("|", Math.abs(sum()));
    const token = tokens.shift() ?? "?";
    const name = quotedName(token);
    if (name) return valueOf(name);
    if (!(token in FUNCTIONS && takes("("))) return token === "π" ? Math.PI : Number(token);
    const args = [sum()];
    while (takes(";")) args.push(sum());
    return closedBy(")", FUNCTIONS[token](...args));
  }

  function factor(): number {
    if (takes("−")) return -factor();
    const base = operand();
    return takes("^") ? base ** factor() : base;
  }

  function product(): number {
    let value = factor();
    while (tokens[0] === "·" || tokens[0] === "/") value = tokens.shift() === "·" ? value * factor() : value / factor();
    return value;
  }

  function sum(): number {
    let value = product();
    while (tokens[0] === "+" || tokens[0] === "−") value += tokens.shift() === "+" ? product() : -product();
    return value;
  }

  const value = sum();
  return tokens.length === 0 ? value : NaN;
}
