export type ExampleArgument = number | string | null | readonly (readonly (number | string)[])[];

/** What the doc comment of a declaration cannot hold. None of it goes into `functions.js`. */
interface HelpEntry {
  /** The doc comment in Italian: the description, and a tooltip for each argument but `options` and `out`. */
  readonly description: string;
  readonly parameters: Readonly<Record<string, string>>;
  /** The Italian tooltips of `options` and `out`, where the function has them. */
  readonly options?: string;
  readonly out?: string;
  /** Arguments that give a result, shown in the pane and the reference. Null skips one. */
  readonly example: readonly ExampleArgument[];
}

/** By function name. */
export type Help = Readonly<Record<string, HelpEntry>>;
