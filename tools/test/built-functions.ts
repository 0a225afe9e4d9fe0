import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";

type WorksheetFunction = (...args: unknown[]) => unknown[][];

class CellError extends Error {
  constructor(code: string, message: string) {
    super(`${code} ${message}`);
  }
}

/**
 * What `functions.js` registers, by id. In a sandbox it has no global but `CustomFunctions`; outside one it runs at
 * its true speed, since a sandbox makes every use of `Math` slow.
 */
export function loadFunctions(script: string, sandboxed = true): Map<string, WorksheetFunction> {
  const functions = new Map<string, WorksheetFunction>();
  const CustomFunctions = {
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    associate: (id: string, code: WorksheetFunction) => functions.set(id, code),
  };
  if (sandboxed) runInNewContext(script, { CustomFunctions });
  else new Function("CustomFunctions", script)(CustomFunctions);
  return functions;
}

export function builtScript(dist: string): string {
  return readFileSync(join(dist, "functions.js"), "utf8");
}

/** Arguments as Excel passes them: a value as a 1×1 range, and null for each of the `count` that is left out. */
export function asRanges(args: readonly unknown[], count = args.length): unknown[] {
  return Array.from({ length: count }, (_, i) => args[i] ?? null).map((arg) =>
    arg === null || Array.isArray(arg) ? arg : [[arg]],
  );
}
