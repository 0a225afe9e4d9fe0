import { LENGTH } from "../../src/notation/dimensions";
import { readQuantity } from "../../src/notation/quantity";
import { fixed, ratioText, trimmed, typeable } from "../../src/taskpane/format";

test("numbers take the language's decimal mark, and zero has no sign", () => {
  expect([fixed(-1234.56, 1, "it"), fixed(-0.001, 2, "en")]).toEqual(["−1234,6", "0.00"]);
  expect([trimmed(300, 1, "it"), trimmed(300, 0, "it"), trimmed(42.5, 2, "it")]).toEqual(["300", "300", "42,5"]);
});

test("a utilisation that fails never reads as 1.00", () => {
  expect([0.999, 1, 1.001, 1.236].map((ratio) => ratioText(ratio, "en"))).toEqual(["1.00", "1.00", "1.01", "1.24"]);
});

test.each([1.125, -300.125, 0.125, 1250, 1e-7, 0.1 + 0.2])("%d reads back from a field unchanged", (value) => {
  expect(readQuantity(typeable(value, "it"), LENGTH)).toBe(value);
});
