/** A piece of a formula in English syntax: an address, a literal or an expression. */
export type Expression = string;

export function quoted(text: string): Expression {
  return `"${text.replace(/"/g, '""')}"`;
}

/** Null skips an argument. */
export function call(name: string, ...args: readonly (Expression | number | null)[]): Expression {
  const given = [...args];
  while (given[given.length - 1] === null) given.pop();
  return `${name}(${given.map((argument) => argument ?? "").join(",")})`;
}

/** The `out` argument: one symbol, or a row of them. */
export function out(...symbols: readonly string[]): Expression {
  return symbols.length === 1 ? quoted(symbols[0]) : `{${symbols.map(quoted).join(",")}}`;
}

/** The options of a cell, followed by more, which win. */
export function withOptions(options: Expression, more: string): Expression {
  return `${options}&${quoted(`; ${more}`)}`;
}

/** SIGN makes an error of text, which a bare comparison would take for a positive number. */
export function ifNegative(value: Expression, negative: Expression, otherwise: Expression): Expression {
  return `IF(SIGN(${value})<0,${negative},${otherwise})`;
}

/** The clause that the working of a call with `out=all` gives for a symbol, so that it follows the code. */
export function clauseOf(symbol: string, working: Expression): Expression {
  return `IFERROR(VLOOKUP(${quoted(symbol)},${working},5,FALSE)&"","")`;
}
