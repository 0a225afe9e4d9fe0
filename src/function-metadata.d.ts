/** The English doc comments of `src/functions/declarations`. The build makes this module; see `imports` in package.json. */
declare module "#function-metadata" {
  export interface ParameterMetadata {
    readonly name: string;
    readonly description: string;
    readonly optional?: boolean;
  }

  export interface FunctionMetadata {
    /** Such as `RC.MRD`. */
    readonly name: string;
    readonly description: string;
    /** All of them, `options` and `out` included. */
    readonly parameters: readonly ParameterMetadata[];
  }

  const functions: readonly FunctionMetadata[];
  export default functions;
}
