import { SOURCES } from "./sources";

export default [
  {
    source: SOURCES.beamCracking,
    what: "Modulus of C25/30",
    call: ["RC.CONCRETE", "C25/30", null, "Ecm"],
    published: 31476,
    tolerance: 0.5,
  },
  {
    source: SOURCES.beamCracking,
    what: "Tensile strength of C25/30",
    call: ["RC.CONCRETE", "C25/30", null, "fctm"],
    published: 2.56,
    tolerance: 0.005,
  },
  {
    source: SOURCES.beamBending,
    what: "Design strength of C25/30",
    call: ["RC.CONCRETE", "C25/30"],
    published: 14.2,
    tolerance: 0.05,
  },
  {
    source: SOURCES.beamBending,
    what: "Yield strain of B450C",
    call: ["RC.STEEL", "B450C", null, "epsYd"],
    published: 1.86,
    tolerance: 0.005,
  },
  {
    source: SOURCES.beamCracking,
    what: "Area of 3Ø14+3Ø16",
    call: ["RC.AREA", "3Ø14+3Ø16"],
    published: 1065,
    tolerance: 0.5,
  },
  {
    source: SOURCES.beamCracking,
    what: "Equivalent diameter",
    call: ["RC.AREA", "3Ø14+3Ø16", null, "phiEq"],
    published: 15.07,
    tolerance: 0.005,
  },
  {
    source: SOURCES.frameDesign,
    what: "Design strength of Rck 25",
    call: ["RC.CONCRETE", "Rck 25", "code=DM96"],
    published: 12.97,
    tolerance: 0.005,
  },
  {
    source: SOURCES.frameDesign,
    what: "Bond strength of Rck 25",
    call: ["RC.CONCRETE", "Rck 25", "code=DM96", "fbd"],
    published: 2.27,
    tolerance: 0.005,
  },
  {
    source: SOURCES.frameDesign,
    what: "Tensile strength of Rck 25",
    call: ["RC.CONCRETE", "Rck 25", "code=DM96", "fctm"],
    published: 2.3,
    right: 2.3085,
    tolerance: 0.00005,
    reason: "The text truncates 0.27·25^(2/3).",
  },
];
