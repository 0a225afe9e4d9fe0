import { clauseTable, everywhere, unconfirmed } from "../code";

export const MATERIAL_CLAUSES = clauseTable({
  concreteStrengths: {
    NTC2018: "NTC 2018 §11.2.10.1",
    NTC2008: "NTC 2008 §11.2.10.1",
    EC2: "EN 1992-1-1 Table 3.1",
    DM96: unconfirmed("D.M. 9/1/1996 §4.0.2"),
  },
  concreteDesignStrength: {
    NTC2018: "NTC 2018 §4.1.2.1.1.1",
    NTC2008: "NTC 2008 §4.1.2.1.1",
    EC2: "EN 1992-1-1 §3.1.6(1)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.0.2"),
  },
  concreteTensileStrength: {
    NTC2018: "NTC 2018 §11.2.10.2",
    NTC2008: "NTC 2008 §11.2.10.2",
    EC2: "EN 1992-1-1 Table 3.1",
    DM96: unconfirmed("D.M. 9/1/1996 §2.1.2"),
  },
  concreteDesignTensileStrength: {
    NTC2018: "NTC 2018 §4.1.2.1.1.2",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.1.2"),
    EC2: "EN 1992-1-1 §3.1.6(2)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.0.2"),
  },
  concreteModulus: {
    NTC2018: "NTC 2018 §11.2.10.3",
    NTC2008: unconfirmed("NTC 2008 §11.2.10.3"),
    EC2: "EN 1992-1-1 Table 3.1",
    DM96: unconfirmed("D.M. 9/1/1996 §2.1.3"),
  },
  concreteDiagram: {
    NTC2018: "NTC 2018 §4.1.2.1.2.1",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.2.2"),
    EC2: "EN 1992-1-1 §3.1.7",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.1.3"),
  },
  steelDesignStrength: {
    NTC2018: "NTC 2018 §4.1.2.1.1.3",
    NTC2008: "NTC 2008 §4.1.2.1.1.3",
    EC2: "EN 1992-1-1 §3.2.7",
    DM96: unconfirmed("D.M. 9/1/1996 §4.0.2"),
  },
  steelDiagram: {
    NTC2018: "NTC 2018 §4.1.2.1.2.2",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.2.3"),
    EC2: "EN 1992-1-1 §3.2.7",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.1.4"),
  },
  allowableStress: everywhere(unconfirmed("D.M. 14/2/1992 §3.1")),
});
