import { clauseTable, everywhere, unconfirmed } from "../code";

const NTC2018_BEAMS = "NTC 2018 §4.1.6.1.1";
const NTC2008_BEAMS = "NTC 2008 §4.1.6.1.1";
const NTC2018_SEISMIC = "NTC 2018 §7.4.6.2.1";
const NTC2018_TRUSS = "NTC 2018 §4.1.2.3.5.2";
const NTC2008_TRUSS = unconfirmed("NTC 2008 §4.1.2.1.3.2");
const EC8_BEAMS = unconfirmed("EN 1998-1 §5.4.3.1.2, §5.5.3.1.3");
const DM96_STIRRUPS = unconfirmed("D.M. 9/1/1996 §5.3.2");
const DM96_ANCHORAGE = unconfirmed("D.M. 9/1/1996 §5.3.3");

export const BEAM_CLAUSES = clauseTable({
  shearWithoutStirrups: {
    NTC2018: "NTC 2018 §4.1.2.3.5.1",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.3.1"),
    EC2: "EN 1992-1-1 §6.2.2(1)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.2.2"),
  },
  shearWithStirrups: {
    NTC2018: NTC2018_TRUSS,
    NTC2008: NTC2008_TRUSS,
    EC2: "EN 1992-1-1 §6.2.3",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.2.3"),
  },
  shiftRule: {
    NTC2018: NTC2018_TRUSS,
    NTC2008: NTC2008_TRUSS,
    EC2: "EN 1992-1-1 §9.2.1.3(2)",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.2.3.3"),
  },
  steelAtEndSupport: {
    NTC2018: NTC2018_BEAMS,
    NTC2008: NTC2008_BEAMS,
    EC2: "EN 1992-1-1 §9.2.1.4(2)",
    DM96: unconfirmed("D.M. 9/1/1996 §5.3.1"),
  },
  strutAngleInClassA: {
    NTC2018: "NTC 2018 §7.4.4.1.1",
    NTC2008: unconfirmed("NTC 2008 §7.4.4.1.2.2"),
    EC2: unconfirmed("EN 1998-1 §5.5.3.1.2"),
  },
  torsion: {
    NTC2018: "NTC 2018 §4.1.2.3.6",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.4"),
    EC2: "EN 1992-1-1 §6.3.2",
    DM96: unconfirmed("D.M. 9/1/1996 §4.2.3"),
  },
  bondStrength: {
    NTC2018: "NTC 2018 §4.1.2.1.1.4",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.1.4"),
    EC2: "EN 1992-1-1 §8.4.2(2)",
    DM96: DM96_ANCHORAGE,
  },
  anchorageLength: {
    NTC2018: "NTC 2018 §4.1.2.3.10",
    NTC2008: unconfirmed("NTC 2008 §4.1.2.1.8"),
    EC2: "EN 1992-1-1 §8.4.3, §8.4.4",
    DM96: DM96_ANCHORAGE,
  },
  lapLength: {
    NTC2018: "NTC 2018 §4.1.6.1.4; EN 1992-1-1 §8.7.3",
    NTC2008: "NTC 2008 §4.1.6.1.4",
    EC2: "EN 1992-1-1 §8.7.3",
    DM96: unconfirmed("D.M. 9/1/1996 §6.1.2"),
  },
  anchorageInSeismicJoint: { NTC2018: NTC2018_SEISMIC, NTC2008: unconfirmed("NTC 2008 §7.4.6.2.1") },
  cover: {
    NTC2018: "Circolare 2019 §C4.1.6.1.3",
    NTC2008: unconfirmed("Circolare 2009 §C4.1.6.1.3"),
    EC2: "EN 1992-1-1 §4.4.1",
    DM96: unconfirmed("D.M. 9/1/1996 §6.1.4"),
  },
  clearGapBetweenBars: everywhere("EN 1992-1-1 §8.2(2)"),
  leastBeamSteel: {
    NTC2018: NTC2018_BEAMS,
    NTC2008: NTC2008_BEAMS,
    EC2: "EN 1992-1-1 §9.2.1.1(1)",
    DM96: unconfirmed("D.M. 9/1/1996 §5.3.1"),
  },
  greatestBeamSteel: { NTC2018: NTC2018_BEAMS, NTC2008: NTC2008_BEAMS, EC2: "EN 1992-1-1 §9.2.1.1(3)" },
  leastStirrups: { NTC2018: NTC2018_BEAMS, NTC2008: NTC2008_BEAMS, EC2: "EN 1992-1-1 §9.2.2", DM96: DM96_STIRRUPS },
  tiesOfCompressionBars: { NTC2018: NTC2018_BEAMS, EC2: "EN 1992-1-1 §9.2.1.2(3)" },
  seismicMaterials: {
    NTC2018: "NTC 2018 §7.4.2",
    NTC2008: unconfirmed("NTC 2008 §7.4.2"),
    EC2: unconfirmed("EN 1998-1 §5.4.1.1, §5.5.1.1"),
  },
  seismicBeamShape: {
    NTC2018: "NTC 2018 §7.4.6.1.1",
    NTC2008: unconfirmed("NTC 2008 §7.4.6.1.1"),
    EC2: unconfirmed("EN 1998-1 §5.5.1.2.1"),
  },
  criticalLengthOfBeam: {
    NTC2018: "NTC 2018 §7.4.6.1.1",
    NTC2008: unconfirmed("NTC 2008 §7.4.6.1.1"),
    EC2: EC8_BEAMS,
  },
  seismicBeamSteel: { NTC2018: NTC2018_SEISMIC, NTC2008: "NTC 2008 §7.4.6.2.1", EC2: EC8_BEAMS },
  seismicBeamHoops: { NTC2018: NTC2018_SEISMIC, NTC2008: unconfirmed("NTC 2008 §7.4.6.2.1"), EC2: EC8_BEAMS },
});
