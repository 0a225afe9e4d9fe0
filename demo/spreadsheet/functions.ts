import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber, type Ctor, type Nullable } from "@univerjs/presets";
import type { Language } from "../../src/locale/language";
import { type AddInFunction, CellError, type Value } from "../add-in";
import { TEXTS } from "../texts";
import type { ErrorMessages } from "./error-messages";

export interface UniverFunctions {
  readonly function: [Ctor<BaseFunction>, string][];
  readonly description: IFunctionInfo[];
}

function valueOf(cell: Nullable<BaseValueObject>): Value {
  if (!cell || cell.isNull()) return null;
  return cell.isError() ? new CellError(String(cell.getValue()), "") : cell.getValue();
}

/** As Excel passes an argument: a single value as a matrix of one, and an omitted one as null. */
function matrixOf(argument: BaseValueObject | undefined): Value[][] | null {
  if (!argument || argument.isNull()) return null;
  if (!(argument instanceof ArrayValueObject)) return [[valueOf(argument)]];
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) => valueOf(argument.get(row, column))),
  );
}

/** Built by type, since Univer's own factory would turn the text "8/20" into a date. */
function cellOf(value: Value): BaseValueObject {
  if (value instanceof CellError) return ErrorValueObject.create(value.code as ErrorType);
  if (typeof value === "string") return StringValueObject.create(value);
  return typeof value === "boolean" ? BooleanValueObject.create(value) : NumberValueObject.create(value ?? 0);
}

function resultOf(values: Value[][]): BaseValueObject {
  const calculateValueList = values.map((row) => row.map(cellOf));
  const [rowCount, columnCount] = [values.length, values[0].length];
  if (rowCount * columnCount === 1) return calculateValueList[0][0];
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList, rowCount, columnCount, ...nowhere });
}

/** Never throws: one exception would stop all of Univer's later calculation. */
function answer({ parameters, run }: AddInFunction, given: BaseValueObject[], language: Language): Value[][] {
  try {
    if (given.length > parameters.length) return [[new CellError("#VALUE!", TEXTS.tooManyArguments[language])]];
    const args = parameters.map((_, i) => matrixOf(given[i]));
    // Excel does not call a function that is given an error.
    const error = args.flat(2).find((value) => value instanceof CellError);
    return error ? [[error]] : run(...args);
  } catch (error) {
    return [[error instanceof CellError ? error : new CellError("#VALUE!", String(error))]];
  }
}

function descriptionOf({ name, description, parameters }: AddInFunction): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** The add-in's functions in the form that Univer's formula engine registers. */
export function univerFunctions(addIn: AddInFunction[], messages: ErrorMessages, language: Language): UniverFunctions {
  const executorOf = (addInFunction: AddInFunction): Ctor<BaseFunction> =>
    class extends BaseFunction {
      override isArgumentsIgnoreNumberPattern(): boolean {
        return true;
      }

      override calculate(...given: BaseValueObject[]): BaseValueObject {
        const values = answer(addInFunction, given, language);
        messages.keep(this.subUnitId ?? "", this, values);
        return resultOf(values);
      }
    };
  return { function: addIn.map((entry) => [executorOf(entry), entry.name]), description: addIn.map(descriptionOf) };
}
