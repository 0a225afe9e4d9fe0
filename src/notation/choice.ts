import type { Cell } from "./cell";
import { badInput } from "./problems";
import { keyword } from "./text";

/** A reader of one name among several, each with its other spellings, in any letter case and spacing. */
export function choice<Name extends string>(
  spellings: Readonly<Record<Name, readonly string[]>>,
): (cell: Cell) => Name {
  const names = Object.keys(spellings) as Name[];
  const byKeyword = new Map(names.flatMap((name) => [name, ...spellings[name]].map((text) => [keyword(text), name])));
  return (cell) => {
    const name = byKeyword.get(keyword(String(cell)));
    if (name === undefined) throw badInput("notAChoice", undefined, { choices: names.join(", ") });
    return name;
  };
}
