import { clauseTable, everywhere, unconfirmed } from "../code";

export const RESISTANCE_CLAUSES = clauseTable({
  bendingWithAxialForce: {
    NTC2018: "NTC 2018 §4.1.2.3.4.2",
    NTC2008: "NTC 2008 §4.1.2.1.2",
    EC2: "EN 1992-1-1 §6.1",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.1"),
  },
  leastEccentricity: {
    NTC2018: "NTC 2018 §4.1.2.3.4.2",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.2.4"),
    EC2: "EN 1992-1-1 §6.1(4)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.1.2"),
  },
  biaxialExponent: {
    NTC2018: "NTC 2018 §4.1.2.3.4.2 [4.1.19]",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.2.4"),
    EC2: unconfirmed("EN 1992-1-1 §5.8.9(4)"),
  },
  // These two are from no code. The exponents of the second were not seen in print.
  closedFormDomain: everywhere("A. Ghersi"),
  closedFormWithThreeBranchesOrSideBars: everywhere(unconfirmed("A. Ghersi")),
});
