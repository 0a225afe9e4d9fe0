import { DEFAULT_OPTIONS, type Options } from "../../notation/options/keys";
import { readOptions } from "../../notation/options/read";
import {
  broadcast,
  cellAt,
  type Extent,
  isSingle,
  type Matrix,
  matrixOf,
  OMITTED,
  ONE_CELL,
  plainCell,
  plainGrid,
} from "./arguments";
import type { AnyInput, CellParameter, Definition, Parameter } from "./definition";
import { MOST_CASES, MOST_OPTION_CELLS, MOST_SECTIONS } from "./limits";
import { badInput } from "./problems";

/** Each different section is parsed and prepared, which costs far more than a load on one that is ready. */
function checkDistinct(sections: Matrix): void {
  if (new Set(sections.flat()).size > MOST_SECTIONS)
    throw badInput("tooManySections", undefined, { most: MOST_SECTIONS });
}

/**
 * The cases of one call: its arguments broadcast against each other. What does not vary is read once; the rest is
 * read as `solve` reaches it.
 */
export class Cases {
  readonly input: AnyInput;
  readonly out: Matrix;
  /** Those of the current case: a section brings its own. */
  options: Options = DEFAULT_OPTIONS;
  extent: Extent = ONE_CELL;
  /** The argument being read, to blame for a problem that names none. */
  reading: string | undefined;
  private parameters: readonly Parameter<unknown>[];
  private readonly matrices: Matrix[];
  private readonly varying: number[] = [];
  private givenOptions: Options = DEFAULT_OPTIONS;
  private optionsVary = false;
  private row = 0;
  private column = 0;

  constructor(
    readonly definition: Definition,
    args: readonly unknown[],
  ) {
    const count = definition.parameters.length;
    this.parameters = definition.parameters;
    this.input = { ...definition.emptyInput };
    this.matrices = new Array<Matrix>(count + 1);
    for (let i = 0; i <= count; i++) this.matrices[i] = matrixOf(args[i]);
    this.out = matrixOf(args[count + 1]);
  }

  get optionCells(): Matrix {
    return this.matrices[this.definition.parameters.length];
  }

  /** The name of the first argument that makes several cases. */
  get firstRange(): string | undefined {
    return this.definition.parameterNames[this.varying[0]];
  }

  /** Reads the options and every argument that all cases share. A problem here fails the whole call. */
  prepare(): void {
    const { parameters, parameterNames } = this.definition;
    if (this.optionCells !== OMITTED) {
      this.reading = "options";
      this.options = this.givenOptions = readOptions(plainGrid(this.optionCells, MOST_OPTION_CELLS));
    }
    for (let i = 0; i < parameters.length; i++) {
      const parameter = this.chooseParameter(i);
      const matrix = this.matrices[i];
      this.reading = parameterNames[i];
      if ("readRange" in parameter) {
        const grid = plainGrid(matrix, parameter.mostCells, parameter.keepsErrors);
        this.input[this.reading] = parameter.readRange(grid, this.options);
      } else if (!isSingle(matrix)) {
        this.extent = broadcast(this.extent, matrix, this.reading);
        this.checkCount();
        if (parameter.weightOf) checkDistinct(matrix);
        this.optionsVary ||= parameter.optionsWith !== undefined;
        this.varying.push(i);
      } else if (this.optionsVary) this.varying.push(i);
      else this.read(i, matrix[0][0]);
    }
    this.reading = undefined;
  }

  /** The result of the case at a position. */
  solve(row: number, column: number): unknown {
    this.row = row;
    this.column = column;
    for (const i of this.varying) this.read(i, cellAt(this.matrices[i], row, column));
    this.reading = undefined;
    return this.definition.compute(this.input, this.options);
  }

  /** What the current case was given for an argument: a cell, or a whole range. */
  given(index: number): Matrix {
    const matrix = this.matrices[index];
    return "readRange" in this.parameters[index] ? matrix : [[cellAt(matrix, this.row, this.column)]];
  }

  private chooseParameter(index: number): Parameter<unknown> {
    const declared = this.parameters[index];
    const each = "each" in declared ? declared.each : undefined;
    if (!each?.when(this.matrices[index])) return declared;
    this.parameters = this.parameters.map((parameter, i) => (i === index ? each.parameter : parameter));
    return each.parameter;
  }

  private read(index: number, given: unknown): void {
    const parameter = this.parameters[index] as CellParameter<unknown>;
    const name = (this.reading = this.definition.parameterNames[index]);
    const cell = plainCell(given);
    if (parameter.optionsWith) this.options = parameter.optionsWith(cell, this.givenOptions);
    this.input[name] = parameter.read(cell, this.options);
  }

  private checkCount(): void {
    const { mostCases = MOST_CASES, parameters, parameterNames } = this.definition;
    const first = this.input[parameterNames[0]];
    const weight = first === undefined ? 1 : ((parameters[0] as CellParameter<unknown>).weightOf?.(first) ?? 1);
    const most = Math.ceil((typeof mostCases === "number" ? mostCases : mostCases(this.options)) / weight);
    const { rows, columns } = this.extent;
    if (rows * columns > most) throw badInput("tooManyCases", undefined, { read: `${rows}×${columns}`, most });
  }
}
