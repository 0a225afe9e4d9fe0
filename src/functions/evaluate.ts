import { call } from "./calling/call";
import { Cases } from "./calling/cases";
import type { Definition, Value } from "./calling/definition";
import { type Refusal, refusalOf } from "./calling/refusal";
import { type WorkingLine, workingOf } from "./calling/working";
import { CATALOGUE } from "./catalogue";

export { Refusal } from "./calling/refusal";

function definitionOf(name: string): Definition {
  const definition = CATALOGUE.get(name);
  if (!definition) throw new Error(`There is no function ${name}.`);
  return definition;
}

/** What the formula `=name(args)` would spill, without Excel. An argument is a value or an array of rows. */
export function evaluate(name: string, ...args: unknown[]): (Value | Refusal)[][] {
  return call(definitionOf(name), args, (refusal) => refusal);
}

/** The lines of `out=all`, with their formulas. */
export function working(name: string, ...args: unknown[]): WorkingLine[] | Refusal {
  const cases = new Cases(definitionOf(name), args);
  try {
    cases.prepare();
    return workingOf(cases);
  } catch (error) {
    return refusalOf(error, cases);
  }
}
