import { optionsText, overridden, readOptions } from "../../src/notation/options/read";
import { refusal } from "../support/formulas";

const read = (given) => readOptions(Array.isArray(given) ? given : [[given]]);

test.each([
  ["code=EC2; gammaC=1.4"],
  [" CODE = ec 2 ;; GAMMA_C = 1,4 ;"],
  ["code=EC2, gammaC=1,4"],
  ["code=EC2 gammaC=1,4"],
  ["code=Eurocodice 2\nγc=1.400"],
  ["gammaC=2; code=EC2; gammaC=1.4"],
  [
    [
      ["code", "EC2"],
      [0, 0],
      ["", null],
      ["gammaC:", 1.4],
      ["Es", 0],
    ],
  ],
  [[["code=EC2"], [""], ["gammaC=1,4"]]],
  [[["code=EC2", "gammaC=1,4"]]],
])("%j", (given) => {
  const { typed, ...values } = read(given);
  expect(values).toEqual({ code: "EC2", gammaC: 1.4 });
  expect(Object.keys(typed).sort()).toEqual(["code", "gammaC"]);
});

test.each([
  ["gamaC=1.5", /Did you mean gammaC/],
  ["gammaC=15", /from 1 to 3\.$/],
  ["EC2", /key=value/],
  ["Es=210", /210 GPa/],
  ["code=ACI", /NTC2018, NTC2008, EC2, DM96/],
  [
    [
      ["Es", 2e5],
      ["es", 2.1e5],
    ],
    /twice/,
  ],
])("%j is refused", (given, advice) => {
  expect(refusal("RC.STEEL", 450, given)).toMatchObject({ argument: "options", advice: expect.stringMatching(advice) });
});

test("equal settings blocks give one object", () => {
  expect(read([["code", "EC2"]])).toBe(read([["code", "EC2"]]));
});

test("later options override only what they give", () => {
  expect(optionsText(overridden(read("code=EC2; gammaC=1,4"), read("gammaC=1,2; n=6")))).toBe(
    "code=EC2; gammaC=1.2; n=6",
  );
});
