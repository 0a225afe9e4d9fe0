import { CATALOGUE } from "../../src/functions/catalogue";
import { fuzzFunction } from "./outcome";

test.each([...CATALOGUE.values()])(
  "$name gives finite results or a worded error, whatever it is given",
  (definition) => {
    const answered = fuzzFunction(definition, 150, 1);
    // Calls that never got past the readers would prove nothing about the calculation.
    expect(answered).toBeGreaterThan(0.05);
  },
);
