import DECLARED from "#function-metadata";
import { CATALOGUE } from "../../src/functions/catalogue";
import { HELP, HELP_BY_FAMILY } from "../../src/locale/help";
import { cells } from "../support/formulas";

const MOST_CHARACTERS = 254;

const misfits = (texts) => Object.entries(texts).filter(([, text]) => !text?.trim() || text.length > MOST_CHARACTERS);

test("every function is defined, declared once and translated", () => {
  const defined = [...CATALOGUE.keys()].sort();
  expect(DECLARED.map(({ name }) => name).sort()).toEqual(defined);
  expect(Object.values(HELP_BY_FAMILY).flatMap(Object.keys).sort()).toEqual(defined);
});

describe.each(DECLARED)("$name", ({ id, name, description, parameters, result }) => {
  const names = parameters.map((parameter) => parameter.name);

  test("is declared as it is defined", () => {
    const own = CATALOGUE.get(name).parameterNames;
    expect(names).toEqual([...own, "options", "out"].slice(0, Math.max(names.length, own.length)));
    expect(id).toBe(name);
    expect(name).toMatch(/^RC(\.[A-Z]+)+$/);
  });

  test("takes and gives ranges, with no required argument after an optional one", () => {
    for (const parameter of parameters) expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
    expect(result.dimensionality).toBe("matrix");
    const optional = parameters.map((parameter) => parameter.optional === true);
    expect(optional).toEqual([...optional].sort());
  });

  test("has every tooltip in English", () => {
    const tooltips = Object.fromEntries(parameters.map((parameter) => [parameter.name, parameter.description]));
    expect(misfits({ description, ...tooltips })).toEqual([]);
  });

  test("has every tooltip in Italian, in the same order", () => {
    const { description: italian, parameters: own, options, out } = HELP[name];
    const tooltips = { ...own, ...(options && { options }), ...(out && { out }) };
    expect(Object.keys(tooltips)).toEqual(names);
    expect(misfits({ italian, ...tooltips })).toEqual([]);
    expect(italian).not.toBe(description);
  });

  test("has an example that Excel accepts and that gives no error", () => {
    const { example } = HELP[name];
    expect(example.length).toBeGreaterThanOrEqual(parameters.filter(({ optional }) => !optional).length);
    expect(example.length).toBeLessThanOrEqual(parameters.length);
    expect(cells(name, ...example).flat()).not.toHaveLength(0);
  });
});
