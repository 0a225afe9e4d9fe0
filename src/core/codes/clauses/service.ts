import { clauseTable, unconfirmed } from "../code";

const NTC2018_CRACKS = "Circolare 2019 §C4.1.2.2.4.5";
const NTC2008_CRACKS = unconfirmed("Circolare 2009 §C4.1.2.2.4.6");
const DM96_CRACKS = unconfirmed("Circolare 252/1996 §B.6.6");
const NTC2018_DEFLECTION = "Circolare 2019 §C4.1.2.2.2";
const NTC2008_DEFLECTION = unconfirmed("Circolare 2009 §C4.1.2.2.2");

export const SERVICE_CLAUSES = clauseTable({
  nMethod: {
    NTC2018: "Circolare 2019 §C4.1.2.2.5",
    NTC2008: unconfirmed("Circolare 2009 §C4.1.2.2.5"),
    EC2: "EN 1992-1-1 §7.1(2)",
    DM96: "D.M. 9/1/1996 §4.3.2",
  },
  serviceStressLimits: {
    NTC2018: "NTC 2018 §4.1.2.2.5",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.2.5"),
    EC2: "EN 1992-1-1 §7.2",
    DM96: "D.M. 9/1/1996 §4.3.2",
  },
  concreteStressInAggressiveEnvironment: { DM96: unconfirmed("D.M. 9/1/1996 §4.3.2.2") },
  crackFormation: {
    NTC2018: "NTC 2018 §4.1.2.2.4",
    NTC2008: "NTC 2008 §4.1.2.2.4",
    EC2: "EN 1992-1-1 §7.1(2)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.3.1"),
  },
  crackWidthLimit: {
    NTC2018: "NTC 2018 Tab. 4.1.IV",
    NTC2008: "NTC 2008 §4.1.2.2.4",
    EC2: "EN 1992-1-1 Table 7.1N",
    DM96: unconfirmed("D.M. 9/1/1996 §4.3.1, Prospetto 7-I"),
  },
  crackWidthLimitInOtherExposures: {
    NTC2008: unconfirmed("NTC 2008 Tab. 4.1.IV"),
    EC2: unconfirmed("EN 1992-1-1 Table 7.1N"),
  },
  effectiveArea: { NTC2018: NTC2018_CRACKS, NTC2008: NTC2008_CRACKS, EC2: "EN 1992-1-1 §7.3.2(3)", DM96: DM96_CRACKS },
  crackWidth: { NTC2018: NTC2018_CRACKS, NTC2008: NTC2008_CRACKS, EC2: "EN 1992-1-1 §7.3.4", DM96: DM96_CRACKS },
  crackSpacingOfWideBars: {
    NTC2018: NTC2018_CRACKS,
    NTC2008: NTC2008_CRACKS,
    EC2: "EN 1992-1-1 §7.3.4(3)",
  },
  deflection: {
    NTC2018: NTC2018_DEFLECTION,
    NTC2008: NTC2008_DEFLECTION,
    EC2: "EN 1992-1-1 §7.4.3",
    DM96: unconfirmed("Circolare 252/1996 §B.7"),
  },
  deflectionLimit: {
    NTC2018: NTC2018_DEFLECTION,
    NTC2008: NTC2008_DEFLECTION,
    EC2: "EN 1992-1-1 §7.4.1(4)",
    DM96: unconfirmed("D.M. 9/1/1996 Sez. III, ENV 1992-1-1 §4.4.3.1"),
  },
  spanDepthLimit: {
    NTC2018: NTC2018_DEFLECTION,
    NTC2008: NTC2008_DEFLECTION,
    EC2: "EN 1992-1-1 §7.4.2(2)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.3.3.3"),
  },
});
