import { expectNear, refusal, value } from "../../support/formulas";

test("under DM96 a tie cracks at 0.7·fctm, below the stress that cracks a beam", () => {
  const tie = [300, 300, "3Ø16", "3Ø16", "Rck 30", "FeB44k"];
  const cracking = (0.7 * 0.27 * 30 ** (2 / 3) * (90000 + 15 * 6 * 64 * Math.PI)) / 1e3;
  const width = (N, cracked) => value("RC.WK", ...tie, N, 0, null, null, `code=DM96; cracked=${cracked}`);
  expect(width(-0.99 * cracking, "auto")).toBe(0);
  expect(width(-1.01 * cracking, "auto")).toBeGreaterThan(0);
  expect(width(-1.01 * cracking, "auto")).toBe(width(-1.01 * cracking, "yes"));
  expect(refusal("RC.MCR", ...tie, -1.01 * cracking, null, "code=DM96").reason).toBe("crackedByN");
});

test("method=allowable gets the stresses, but no verdict on the higher service limits", () => {
  const beam = ["RC.STRESS", 300, 600, "4Ø20", "2Ø16", "C25/30", "B450C", 0, 180, null];
  expectNear(value(...beam, "method=allowable"), value(...beam));
  expect(value(...beam, null, "ok")).toBe(true);
  expect(value("RC.CHECK", ...beam.slice(1), "method=allowable", "ok")).toBe(false);
  expect(refusal(...beam, "method=allowable", "ok")).toMatchObject({ code: "#VALUE!", argument: "method" });
});
