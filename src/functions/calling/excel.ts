import { call } from "./call";
import type { Definition } from "./definition";
import type { Refusal } from "./refusal";

/** Only these two errors show their message in Excel. */
function cellError({ code, message }: Refusal): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

/** What a declared function gives back to Excel. */
export function answer(definition: Definition, args: readonly unknown[]): unknown[][] {
  const cells = call(definition, args, cellError);
  // A lone error is thrown: some builds of Excel lose the message of an error inside an array.
  if (cells.length === 1 && cells[0].length === 1 && typeof cells[0][0] === "object") throw cells[0][0];
  return cells;
}
