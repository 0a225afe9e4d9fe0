import { currentPromises, recordedPromises, without } from "./record";

const [recorded, current] = [recordedPromises(), currentPromises()];

test("nothing that a saved workbook may rely on was removed or changed", () => {
  expect(without(recorded, current)).toEqual([]);
});

test("everything new is on record: `npm run promises` adds it", () => {
  expect(without(current, recorded)).toEqual([]);
});
