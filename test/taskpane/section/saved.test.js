import { exampleForm } from "../../../src/taskpane/section/form";
import { readSavedForm, saveForm } from "../../../src/taskpane/section/saved";
import SAMPLE from "../samples/saved-form-1.json";

const FIRST = "rc-excel.form.1";

function storageWith(items = {}) {
  const storage = { getItem: (key) => items[key] ?? null, setItem: (key, value) => void (items[key] = value) };
  return Object.assign(() => storage, { items });
}

test("the sample of version 1 opens with all that was typed, half-typed fields too", () => {
  expect(readSavedForm(storageWith({ [FIRST]: JSON.stringify(SAMPLE) }))).toEqual(SAMPLE.form);
});

test("a form is saved in the sample's format", () => {
  const storage = storageWith();
  expect(readSavedForm(storage)).toBe("none");
  expect(saveForm(storage, SAMPLE.form)).toBe(true);
  expect(JSON.parse(storage.items[FIRST])).toEqual(SAMPLE);
});

const withForm = (fields) => JSON.stringify({ ...SAMPLE, form: { ...SAMPLE.form, ...fields } });

test.each([
  ["a later version", JSON.stringify({ ...SAMPLE, version: 2 })],
  ["cut short", JSON.stringify(SAMPLE).slice(0, 200)],
  ["empty", ""],
  ["null", "null"],
  ["an unknown shape", withForm({ shape: "ellipse" })],
  ["an unknown field", withForm({ prestress: "1" })],
  ["a missing field", withForm({ steel: undefined })],
  ["a number for a text", withForm({ b: 300 })],
  ["a broken row", withForm({ loads: [null] })],
])("a state that cannot be read is kept, and work goes on beside it: %s", (_, text) => {
  const storage = storageWith({ [FIRST]: text });
  expect(readSavedForm(storage)).toBe("unreadable");
  expect(saveForm(storage, exampleForm("it"))).toBe(true);
  expect(storage.items[FIRST]).toBe(text);
  expect(readSavedForm(storage)).toEqual(exampleForm("it"));
});

test("what a later release writes while this one is open is not overwritten", () => {
  const storage = storageWith();
  saveForm(storage, exampleForm("en"));
  storage.items[FIRST] = '{"version":2}';
  saveForm(storage, SAMPLE.form);
  expect(storage.items[FIRST]).toBe('{"version":2}');
});

test("blocked or full storage is reported, not thrown", () => {
  const refuse = () => {
    throw new Error("denied");
  };
  expect(readSavedForm(refuse)).toBe("blocked");
  expect(saveForm(refuse, SAMPLE.form)).toBe(false);
  expect(saveForm(() => ({ getItem: () => null, setItem: refuse }), SAMPLE.form)).toBe(false);
});
