import { AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS } from "../../src/notation/dimensions";
import { orProblem } from "../../src/notation/problems";
import { readQuantity, within } from "../../src/notation/quantity";
import { MOST_REMEMBERED, remembered } from "../../src/notation/remembered";
import { expectNear } from "../support/formulas";

const codeOf = (read) => orProblem(read).code;

test.each([
  [
    LENGTH,
    300,
    ["300", " 300 ", "300mm", "30 cm", "30CM", "0,3 m", ".3m", "3 dm", "3e2", "+300", "３００", "30\u00a0cm"],
  ],
  [LENGTH, 300, ["300 [mm]", "30 cm.", "\u200b300", "0,3 mt", "300,0", "0.300 m", "30 ㎝"]],
  [LENGTH, 1100, ["1,1 m", "1 100", "1'100", "1\u202f100 mm", "1.100,0", "1,100.0", "1.100e3"]],
  [LENGTH, 1250000, ["1.250.000", "1,250,000", "1 250 000"]],
  [AREA, 710, ["7,10 cm²", "7.1 cm2", "7,1 cmq", "7,1 cm^2", "710 mm²"]],
  [FORCE, -250.5, ["-250,5", "\u2212250.5 kN", "– 250,5", "-25050 daN", "-250500 N", "-0,2505 MN"]],
  [MOMENT, 130.9, ["13090 daNm", "130,9 kN·m", "130.9 KN-m", "130.9 kN*m", "130,9 kN x m", "1309000 daN cm"]],
  [STRESS, 25, ["25 MPa", "25 N/mm²", "25 N/mmq", "250 daN/cm2", "25000 kPa", "2,5 kN/cm2"]],
  [LINE_LOAD, 12, ["12 kN/m", "1200 daN/ml", "12 N/mm"]],
])("case %#: every spelling gives exactly what the clean number gives", (dimension, clean, spellings) => {
  const read = spellings.map((text) => [text, readQuantity(text, dimension)]);
  expect(read).toEqual(spellings.map((text) => [text, readQuantity(clean, dimension)]));
});

test("every whole millimetre survives being typed in metres and centimetres", () => {
  for (let mm = 1; mm <= 5000; mm++) {
    if (readQuantity(`${mm / 1000} m`, LENGTH, "decimalOnly") !== mm) throw new Error(`${mm} in m`);
    if (readQuantity(`${mm / 10} cm`, LENGTH) !== mm) throw new Error(`${mm} in cm`);
  }
});

test("the kilogram is 9.80665 N, and the kip 4448.22 N", () => {
  expectNear(readQuantity("250 kg/cm2", STRESS), 24.516625);
  expectNear(readQuantity("2 tm", MOMENT), 19.6133e6);
  expectNear(readQuantity("1 Kip-ft", MOMENT), 1355817.948);
});

test.each(["1.250", "1,250", "-12.500 kN"])("%s could be read two ways", (text) => {
  expect(codeOf(() => readQuantity(text, FORCE))).toBe("ambiguousNumber");
});

test("a known convention settles 1.250", () => {
  const readings = ["decimalOnly", "point", "comma"].map((way) => readQuantity("1.250", LENGTH, way));
  expect(readings).toEqual([1.25, 1.25, 1250]);
});

test.each([
  ...["", "-", "abc", "12-", "12- kN", "12 kN-", "(12)", "--12", "1,2,3", "1.25.0", "1.250.5", "12 5", "1e999", "0x10"],
  ...["10³", "2½", "1/2", "12 kN 3", "3 mm", "12 kNm", "12%", "Infinity", "1e", true],
])("%p is no force", (cell) => {
  expect(["notAQuantity", "wrongUnit"]).toContain(codeOf(() => readQuantity(cell, FORCE)));
});

test.each([
  [30, LENGTH, 50, 1e5, "cm"],
  [0.3, LENGTH, 50, 1e5, "m"],
  [12, LENGTH, 100, 1e6, "m"],
  [7.1, AREA, 12, 1e8, "cm²"],
  [4400, STRESS, 150, 800, "kg/cm²"],
  [210, STRESS, 150000, 250000, "GPa"],
  [-30, LENGTH, 50, 1e5, undefined],
])("%p out of range suggests its likely unit", (value, dimension, least, most, likely) => {
  expect(orProblem(() => within(value, dimension, least, most)).facts.likely).toBe(likely);
});

test("a cache answers from memory, and forgets when it is full", () => {
  const parse = jest.fn((text) => readQuantity(text, LENGTH));
  const read = remembered(parse);
  expect([read("1"), read("1"), codeOf(() => read("x")), codeOf(() => read("x"))]).toEqual([
    1,
    1,
    "notAQuantity",
    "notAQuantity",
  ]);
  expect(parse).toHaveBeenCalledTimes(2);
  for (let i = 2; i <= MOST_REMEMBERED + 1; i++) read(String(i));
  parse.mockClear();
  read("1");
  expect(parse).toHaveBeenCalledTimes(1);
});
