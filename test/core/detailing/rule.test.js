import { atLeast, atMost, derived, ratioOf, review } from "../../../src/core/detailing/rule";

const NO_STIRRUPS = { lacks: "stirrups" };

test.each([
  [atMost("pitch", 150, 200), 0.75],
  [atLeast("area", 400, 500), 1.25],
  [atLeast("area", 0, 500), 99],
  [atMost("area", 10, 0), 99],
  [atLeast("area", 0, 0), 0],
  [atMost("pitch", NO_STIRRUPS, 200), NO_STIRRUPS],
  [atMost("pitch", 100, derived(NO_STIRRUPS, Math.sqrt)), NO_STIRRUPS],
])("the utilisation of %j is %j", (rule, expected) => expect(ratioOf(rule)).toEqual(expected));

test("a review names the worst rule checked and the first one left unchecked", () => {
  const rules = [atMost("a", 1, 2), atMost("b", NO_STIRRUPS, 2), atLeast("c", 5, 4), atMost("d", 1, { lacks: "As" })];
  expect(review(rules)).toEqual({ ratio: 0.8, worst: rules[2], unchecked: { name: "b", lacks: "stirrups" } });
});

test("a pass-or-fail rule counts only when it fails", () => {
  const withGrade = (fck) => review([atMost("a", 1, 2), { ...atLeast("grade", fck, 20), passOrFail: true }]).ratio;
  expect([withGrade(20), withGrade(16)]).toEqual([0.5, 1.25]);
});
