import { expectNear, refusal, value } from "../../support/formulas";

test.each([
  [-200, 100, 300, -192.5],
  [-200, -100, "30 cm", -192.5],
  [200, 100, 300, 192.5],
  [-20, 100, 300, -17],
  [-20, 0, 300, -20],
  [0, 100, 300, 0],
])("RC.MTRIM(%d; %d; %s) is %d", (M, V, a, expected) => {
  expectNear(value("RC.MTRIM", M, V, a), expected);
});

test("RC.MTRIM refuses a width in centimetres", () => {
  expect(refusal("RC.MTRIM", -200, 100, 30).argument).toBe("a");
});

test.each([
  [0.3, 25, "", 0.815],
  [0.1, 25, "code=NTC2008", 0.7],
  [0.5, 25, "", 1],
  [0.2, "C60/75", "", 0.54 + 1.25 * (0.6 + 1.4 / 2.8835) * 0.2],
  [0.1, 25, "code=EC2", 0.7],
  [0.1, 25, "code=EC2; steel=B500A", 0.8],
  [0.1, 25, "code=EC2; steel=B500B", 0.7],
  [0.1, 25, "code=DM96", 0.75],
  [0.3, "Rck 25", "code=DM96", 0.815],
])("RC.REDIST(%d; %s; %j) is %d", (xd, fck, options, expected) => {
  expectNear(value("RC.REDIST", xd, fck, options), expected);
});

test("RC.REDIST refuses a percentage without its sign", () => {
  expect(refusal("RC.REDIST", 30, 25).argument).toBe("xd");
});
