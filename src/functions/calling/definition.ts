import type { ByCode, Clause } from "../../core/codes/code";
import type { Problem } from "../../core/problem";
import type { Text } from "../../locale/language";
import type { Cell, Grid } from "../../notation/cell";
import type { Options } from "../../notation/options/keys";
import type { Unit } from "./units";

export type Value = number | string | boolean;

interface Blamed {
  /** Other names under which the core may blame this argument: `NEd` is `N` to one function and `As` is `section`. */
  readonly standsFor?: readonly string[];
}

/** An argument that broadcasts: each of its cells makes a case. */
export interface CellParameter<T> extends Blamed {
  read(cell: Cell, options: Options): T;
  /** On a first argument that the work grows with: how many cases each one counts as. */
  weightOf?(value: T): number;
  /** On a first argument that carries options of its own: those in force for a case. */
  optionsWith?(cell: Cell, options: Options): Options;
}

/** An argument taken whole: a list, an outline, a table. */
export interface RangeParameter<T> extends Blamed {
  readRange(grid: Grid, options: Options): T;
  readonly mostCells: number;
  /** An error cell or an object reaches `readRange` as the text `#VALUE!` or its like, in place of failing the call. */
  readonly keepsErrors?: true;
  /** Where `when` holds, as for a column of shape texts, the argument broadcasts through `parameter` instead. */
  readonly each?: { when(matrix: readonly (readonly unknown[])[]): boolean; readonly parameter: CellParameter<T> };
}

export type Parameter<T> = CellParameter<T> | RangeParameter<T>;

type Getter<T, Result, Input> = (result: Result, input: Input, options: Options) => T;

/** One result that `out` can name, and one line of the working. */
export interface Quantity<Result, Input> {
  readonly unit: Unit;
  /** In the core's units. Undefined where it does not apply; a thrown `Problem` says why there is none. */
  readonly value: Getter<Value | undefined, Result, Input>;
  readonly clause?: Partial<ByCode<Clause>> | Getter<Clause | undefined, Result, Input>;
  /** For the report, in N and mm, with other quantities of the same working in braces: `{As}/({b}·{hcEff})`. */
  readonly formula?: string | Getter<string | undefined, Result, Input>;
}

/** A result of several rows. Tables of equal height can be asked for side by side. */
export interface Table<Result, Input> {
  readonly columns: readonly Unit[];
  /** Fresh arrays in the core's units, which the caller converts in place. A `Problem` is an error in its cell. */
  readonly rows: Getter<(Value | Problem)[][], Result, Input>;
}

/** A line of the working beyond the named quantities, such as a detailing rule. */
export interface ExtraLine {
  readonly symbol: string;
  /** Undefined for a rule that could not be checked. */
  readonly value: Value | undefined;
  readonly unit: Unit;
  readonly description: Text;
  readonly clause?: Clause;
  readonly check?: { readonly limit: number | undefined; readonly verdict: "passed" | "failed" | "notChecked" };
}

interface Outs<Result, Input> {
  readonly [symbol: string]: Quantity<Result, Input> | Table<Result, Input>;
}

export interface Specification<Input, Result, Out extends string> {
  readonly name: string;
  /** In the order of the declaration, which goes on with `options` and `out`. */
  readonly parameters: { readonly [Name in keyof Input]: Parameter<Input[Name]> };
  /** `input` is reused for the next case: a result must not outlive its own. */
  readonly compute: (input: Input, options: Options) => Result;
  /** What a blank `out` gives. */
  readonly main: NoInfer<Out>;
  /** Quantities stand in the order of the working. Each is evaluated only when it is asked for. */
  readonly outs: Readonly<Record<Out, unknown>> & Outs<Result, Input>;
  readonly descriptions: Readonly<Record<NoInfer<Out>, Text>>;
  readonly extraLines?: Getter<readonly ExtraLine[], Result, Input>;
  /** For a slow function, a lower limit than `MOST_CASES`. */
  readonly mostCases?: number | ((options: Options) => number);
}

export type AnyInput = Record<string, unknown>;

export type Output = (Quantity<unknown, AnyInput> | Table<unknown, AnyInput>) & {
  readonly symbol: string;
  readonly description: Text;
};

/** A worksheet function with its types erased, as the calling layer runs it. */
export interface Definition extends Pick<
  Specification<AnyInput, unknown, string>,
  "compute" | "extraLines" | "mostCases"
> {
  readonly name: string;
  readonly parameterNames: readonly string[];
  readonly parameters: readonly Parameter<unknown>[];
  readonly main: Output;
  /** By lower-case symbol. */
  readonly outputs: ReadonlyMap<string, Output>;
  /** Copied for each call, so that every input of a function has the same hidden class. */
  readonly emptyInput: AnyInput;
}

export function define<Input, Result, Out extends string>(typed: Specification<Input, Result, Out>): Definition {
  const { name, parameters, compute, main, outs, descriptions, extraLines, mostCases } =
    typed as unknown as Specification<AnyInput, unknown, string>;
  const outputOf = (symbol: string): Output => ({ ...outs[symbol], symbol, description: descriptions[symbol] });
  const outputs = new Map(Object.keys(outs).map((symbol) => [symbol.toLowerCase(), outputOf(symbol)]));
  if (outputs.size !== Object.keys(outs).length) throw new Error(`Two outs of ${name} differ only in letter case.`);
  const parameterNames = Object.keys(parameters);
  return {
    name,
    parameterNames,
    parameters: Object.values(parameters),
    compute,
    main: outputOf(main),
    outputs,
    extraLines,
    mostCases,
    emptyInput: Object.fromEntries(parameterNames.map((parameter) => [parameter, undefined])),
  };
}
