/** A test of stored data that also gives its type. */
export type Schema<T> = (value: unknown) => value is T;

export const text: Schema<string> = (value) => typeof value === "string";

export const flag: Schema<boolean> = (value) => typeof value === "boolean";

export function oneOf<const T>(choices: readonly T[]): Schema<T> {
  return (value): value is T => choices.includes(value as T);
}

export function listOf<T>(item: Schema<T>): Schema<readonly T[]> {
  return (value): value is readonly T[] => Array.isArray(value) && value.every(item);
}

/** Exactly these fields: an unknown one would be lost when the record is next saved. */
export function record<T>(fields: { [Key in keyof T]: Schema<T[Key]> }): Schema<Readonly<T>> {
  const entries = Object.entries<Schema<unknown>>(fields);
  return (value): value is T =>
    typeof value === "object" &&
    value !== null &&
    Object.keys(value).length === entries.length &&
    entries.every(([key, fits]) => fits((value as Record<string, unknown>)[key]));
}
