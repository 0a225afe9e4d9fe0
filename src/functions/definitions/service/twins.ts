import { define, type Definition, type Specification } from "../../calling/definition";

type Own = "name" | "parameters" | "compute";

/** Defines functions that differ in their arguments alone: a rectangle's, and its twin for any section. */
export function twins<Result, Out extends string>(
  shared: Omit<Specification<unknown, Result, Out>, Own>,
): <Input>(own: Pick<Specification<Input, Result, Out>, Own | "mostCases">) => Definition {
  return <Input>(own: Pick<Specification<Input, Result, Out>, Own>) =>
    define<Input, Result, Out>({ ...shared, ...own });
}
