import { type Clause, type Clauses, clauseTable, unconfirmed } from "../code";

const NTC_2008 = "NTC 2008 §4.1.2.1.3.4";
const DM_96 = unconfirmed("D.M. 9/1/1996 §4.2.2.5");

/** NTC leaves the formulas of punching to other texts, so the working names both. */
function fromEurocode(clause: string, mark = (text: string): Clause => text): Clauses {
  const text = `EN 1992-1-1 ${clause}`;
  return {
    NTC2018: mark(`NTC 2018 §4.1.2.3.5.4 → ${text}`),
    NTC2008: unconfirmed(`${NTC_2008} → ${text}`),
    EC2: mark(text),
  };
}

export const FOOTING_CLAUSES = clauseTable({
  punchingPerimeter: { ...fromEurocode("§6.4.2"), DM96: DM_96 },
  punchingStress: { ...fromEurocode("§6.4.3(3)"), DM96: DM_96 },
  // The 1996 decree has no rule for moments.
  punchingPositionFactor: { ...fromEurocode("§6.4.3(6)"), DM96: "EN 1992-1-1 §6.4.3(6)" },
  padPunchingMomentFactor: { ...fromEurocode("(6.51)"), DM96: "EN 1992-1-1 (6.51)" },
  punchingResistance: { ...fromEurocode("§6.4.4(1)"), DM96: DM_96 },
  padPunching: { ...fromEurocode("§6.4.4(2)"), DM96: DM_96 },
  punchingAtColumnFace: fromEurocode("§6.4.5(3)"),
  punchingReinforcement: { ...fromEurocode("§6.4.5(1)"), NTC2008: unconfirmed(NTC_2008), DM96: DM_96 },
  punchingSteelStress: { ...fromEurocode("§6.4.5(1)"), DM96: DM_96 },
  punchingOuterPerimeter: { ...fromEurocode("§6.4.5(4)"), DM96: DM_96 },
  leastPunchingReinforcement: fromEurocode("§9.4.3(2)"),
  punchingReinforcementLayout: fromEurocode("§9.4.3", unconfirmed),
});
