import { clauseTable, unconfirmed } from "../code";

export const ACTION_CLAUSES = clauseTable({
  loadFactors: {
    NTC2018: "NTC 2018 Tab. 2.6.I",
    NTC2008: unconfirmed("NTC 2008 Tab. 2.6.I"),
    EC2: "EN 1990 Table A1.2",
    DM96: unconfirmed("D.M. 9/1/1996 Parte generale §7"),
  },
  combinationFactors: {
    NTC2018: "NTC 2018 Tab. 2.5.I",
    NTC2008: unconfirmed("NTC 2008 Tab. 2.5.I"),
    EC2: "EN 1990 Table A1.1",
    DM96: unconfirmed("D.M. 9/1/1996 Parte generale §7"),
  },
  loadCombination: {
    NTC2018: "NTC 2018 §2.5.3",
    NTC2008: unconfirmed("NTC 2008 §2.5.3"),
    EC2: "EN 1990 (6.10), (6.14b) to (6.16b)",
    DM96: unconfirmed("D.M. 9/1/1996 Parte generale §7"),
  },
  redistribution: {
    NTC2018: "NTC 2018 §4.1.1.1",
    NTC2008: unconfirmed("NTC 2008 §4.1.1.1"),
    EC2: "EN 1992-1-1 §5.5(4)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.1.3"),
  },
  redistributionInFrames: {
    NTC2018: "Circolare 2019 §C4.1.1.1.2",
    NTC2008: unconfirmed("Circolare 2009 §C4.1.1.1.2"),
    EC2: unconfirmed("EN 1992-1-1 §5.5(6)"),
    DM96: unconfirmed("D.M. 9/1/1996 §4.1.3"),
  },
  leastRedistributionFactor: {
    NTC2018: "NTC 2018 §4.1.1.1",
    NTC2008: unconfirmed("NTC 2008 §4.1.1.1"),
    EC2: unconfirmed("EN 1992-1-1 §5.5(4)"),
    DM96: unconfirmed("D.M. 9/1/1996 §4.1.3"),
  },
});
