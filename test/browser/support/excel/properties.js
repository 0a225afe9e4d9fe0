import { Unknown } from "./errors";

export const boolean = (value) => typeof value === "boolean";
export const number = Number.isFinite;
export const text = (value) => typeof value === "string";
export const color = (value) => /^#[\da-f]{6}$/i.test(value);
export const between = (least, most) => (value) => number(value) && value >= least && value <= most;
export const oneOf = (names) => (value) => names.split(" ").includes(value);

/**
 * Adds to `object` a settable property for each of `checks`. A value goes to `store` under its name in the API, such as
 * `markerSize`; `store` is a function, or an object that takes it as a field.
 */
export function settable(store, checks, object = {}) {
  for (const [name, accepts] of Object.entries(checks)) {
    const field = name[0].toLowerCase() + name.slice(1);
    const set = (value) => {
      if (!accepts(value)) throw new Unknown(`${name} = ${JSON.stringify(value)}`);
      if (typeof store === "function") store(field, value);
      else store[field] = value;
    };
    Object.defineProperty(object, name, { set });
  }
  return object;
}

/** The object at `state[name]`, made when first needed. */
export const partOf = (state, name) => (state[name] ??= {});
