import type { ExampleArgument } from "../../locale/help/entry";
import type { FunctionEntry } from "./entries";

/** What a user types between arguments, and inside a number. */
export interface Separators {
  readonly list: string;
  readonly decimal: string;
}

/** Excel does not tell its list separator, but with a decimal comma it is a semicolon. */
export function separatorsFor(decimal: string): Separators {
  return { list: decimal === "," ? ";" : ",", decimal };
}

export function browserSeparators(locale: string): Separators {
  return separatorsFor((0.5).toLocaleString(locale).includes(",") ? "," : ".");
}

export function signatureText({ name, parameters }: FunctionEntry, { list }: Separators): string {
  return `${name}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(`${list} `)})`;
}

export function valueText(value: number | string, { decimal }: Separators): string {
  return typeof value === "number" ? String(value).replace(".", decimal) : value;
}

interface ExampleText {
  readonly formula: string;
  /** The separators of array constants vary by region, so a table is shown as cells that the formula refers to. */
  readonly ranges: readonly { readonly address: string; readonly rows: readonly (readonly (number | string)[])[] }[];
}

export function exampleText(name: string, example: readonly ExampleArgument[], separators: Separators): ExampleText {
  const ranges: ExampleText["ranges"][number][] = [];
  let nextRow = 1;
  const written = example.map((argument) => {
    if (argument === null) return "";
    if (typeof argument === "string") return `"${argument.replace(/"/g, '""')}"`;
    if (typeof argument === "number") return valueText(argument, separators);
    const lastColumn = String.fromCharCode(64 + argument[0].length);
    const address = `A${nextRow}:${lastColumn}${nextRow + argument.length - 1}`;
    nextRow += argument.length + 1;
    ranges.push({ address, rows: argument });
    return address;
  });
  return { formula: `=${name}(${written.join(separators.list)})`, ranges };
}
