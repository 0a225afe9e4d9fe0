import { clauseTable, everywhere, unconfirmed } from "../code";

const EC8_COLUMNS = unconfirmed("EN 1998-1 §5.4.3.2.2, §5.5.3.2.2");
const DM96_COLUMNS = "D.M. 9/1/1996 §5.3.4";

export const COLUMN_CLAUSES = clauseTable({
  // Only NTC 2018 has these two: the working says so under every code.
  curvatureDuctility: everywhere("NTC 2018 §4.1.2.3.4.2"),
  confinedConcrete: everywhere("NTC 2018 §4.1.2.1.2.1"),
  slendernessLimit: {
    NTC2018: "NTC 2018 §4.1.2.3.9.2",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.7.2"),
    EC2: "EN 1992-1-1 §5.8.3.1",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.4"),
  },
  columnImperfection: {
    NTC2018: "NTC 2018 §4.1.2.3.9.3",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.7.3"),
    EC2: "EN 1992-1-1 §5.2(7)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.1.2, §4.2.4"),
  },
  // The Italian codes give no formula of their own.
  nominalCurvature: { ...everywhere("EN 1992-1-1 §5.8.8"), DM96: "ENV 1992-1-1 §4.3.5.6.3" },
  modelColumn: everywhere("EN 1992-1-1 §5.8.6(6)"),
  capOnAxialForce: { DM96: "D.M. 9/1/1996 §4.2.1.2" },
  centredLoad: { NTC2018: "Circolare 2019 [C4.1.11]", DM96: "D.M. 9/1/1996 §4.2.1.2" },
  columnSteel: {
    NTC2018: "NTC 2018 §4.1.6.1.2",
    NTC2008: unconfirmed("NTC 2008 §4.1.6.1.2"),
    EC2: "EN 1992-1-1 §9.5.2",
    DM96: unconfirmed(DM96_COLUMNS),
  },
  columnBarsAndTies: {
    NTC2018: "NTC 2018 §4.1.6.1.2",
    NTC2008: unconfirmed("NTC 2008 §4.1.6.1.2"),
    EC2: "EN 1992-1-1 §9.5.2, §9.5.3",
    DM96: DM96_COLUMNS,
  },
  leastColumnBars: { EC2: unconfirmed("EN 1992-1-1 §9.5.2(4)"), DM96: unconfirmed(DM96_COLUMNS) },
  seismicColumnShape: {
    NTC2018: "NTC 2018 §7.4.6.1.2",
    NTC2008: unconfirmed("NTC 2008 §7.4.6.1.2"),
    EC2: unconfirmed("EN 1998-1 §5.5.1.2.2"),
  },
  seismicAxialForce: {
    NTC2018: "NTC 2018 §7.4.4.2.1",
    NTC2008: unconfirmed("NTC 2008 §7.4.4.2.2.1"),
    EC2: unconfirmed("EN 1998-1 §5.4.3.2.1, §5.5.3.2.1"),
  },
  seismicColumnDetails: {
    NTC2018: "NTC 2018 §7.4.6.2.2",
    NTC2008: unconfirmed("NTC 2008 §7.4.6.2.2"),
    EC2: EC8_COLUMNS,
  },
});
