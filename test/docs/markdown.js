import { readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");

export function readPage(path) {
  return readFileSync(join(ROOT, path), "utf8");
}

export function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => String(cell).replace(/[|*<]/g, "\\$&")).join(" | ")} |`;
  return [line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n");
}

/** Five significant digits, which every platform agrees on. */
export function shown(value, digits = 5) {
  if (typeof value === "boolean") return String(value).toUpperCase();
  if (typeof value !== "number") return value;
  return String(Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(digits)));
}

/** An argument as it is typed, with `;` between arguments and between the rows of an array. */
function typed(argument) {
  if (Array.isArray(argument)) return `{${argument.map((row) => row.map(typed).join("\\")).join(";")}}`;
  return typeof argument === "string" ? `"${argument}"` : String(argument ?? "");
}

export function formula(name, args) {
  return `=${name}(${args.map(typed).join(";")})`;
}
