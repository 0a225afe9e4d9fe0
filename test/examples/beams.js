import { SOURCES } from "./sources";

const PLATFORM = "European Concrete Platform, Eurocode 2 Worked Examples, as recomputed in open-source test suites";
const TCC11 = "The Concrete Centre, spreadsheet TCC11";
const STRUCTVILLE = "Structville, design of a beam for torsion, as recomputed in the tests of XC";

const ductileBeam = (out) => ["RC.ASREQ", 300, 600, "C25/30", "B450C", 0, -130.9, 40, "code=NTC2008; epsS=30", out];

/** Row and column 0 are the first rule and its symbol; 1 is the value, 5 the limit and 6 the verdict. */
const seismicBeam = [
  ...["RC.BEAM.RULES", 300, 600, "2Ø14+2Ø16", "2Ø14", "C25/30", "B450C", null, 40],
  ...["code=NTC2008; seismic=B; lang=en", "all"],
];

const ROUNDED_MU = "The text rounds the reduced moment to 0.081 and fcd to 14.2 MPa.";

const BEAM_BENDING = [
  {
    what: "Tension steel for a steel strain of 30‰",
    call: ductileBeam("AsTension"),
    published: 630,
    right: 627.82,
    tolerance: 0.005,
    reason: "The text reads ω = 0.085 and m = 0.081 from a table.",
  },
  {
    what: "Compression steel for a steel strain of 30‰",
    call: ductileBeam("AsCompression"),
    published: 190,
    tolerance: 1,
  },
  {
    what: "Mechanical ratio without compression steel",
    call: ductileBeam("omega0"),
    published: 0.085,
    tolerance: 0.0005,
  },
  { what: "Reduced moment without compression steel", call: ductileBeam("mu0"), published: 0.081, tolerance: 0.0005 },
  {
    what: "Moment without compression steel",
    call: ductileBeam("M0"),
    published: 108.2,
    right: 107.825,
    tolerance: 0.005,
    reason: ROUNDED_MU,
  },
  {
    what: "Force of the added couple",
    call: ductileBeam("Ns1"),
    published: 43.7,
    right: 44.37,
    tolerance: 0.005,
    reason: ROUNDED_MU,
  },
  { what: "Neutral axis over effective depth", call: ductileBeam("xd"), published: 0.104, tolerance: 0.0005 },
  { what: "Ductility of the steel", call: ductileBeam("ductility"), published: 16.1, tolerance: 0.05 },
  { what: "Ratio of tension steel, %", call: seismicBeam, cell: [8, 1], published: 0.39, tolerance: 0.005 },
  { what: "Least seismic ratio, %", call: seismicBeam, cell: [8, 5], published: 0.31, tolerance: 0.005 },
  { what: "Greatest seismic ratio, %", call: seismicBeam, cell: [9, 5], published: 0.95, tolerance: 0.005 },
  {
    what: "Compression steel at least half the tension steel",
    call: seismicBeam,
    cell: [10, 6],
    published: "passed",
    right: "FAILED",
    reason: "3.08 cm² is less than half of 7.10 cm².",
  },
];

const FRAME = ["Rck 25", "FeB44k"];
const NTC_TRUSS = "code=DM96; shearCode=NTC2018; cot=1";
const frameShear = (stirrups, out) => ["RC.VRD", 300, 500, stirrups, ...FRAME, 0, 40, NTC_TRUSS, out];
const frameStirrups = (V, out) => ["RC.ASWREQ", 300, 500, ...FRAME, V, 0, 40, NTC_TRUSS, out];

const FRAME_DESIGN = [
  ...[
    ["Ø10/30", 81.03, 81.053],
    ["Ø10/15", 162.06, 162.106],
    ["Ø10/10", 243.09, 243.159],
  ].map(([stirrups, published, right]) => ({
    what: `Shear resistance with ${stirrups}`,
    call: frameShear(stirrups),
    published,
    right,
    tolerance: 0.0005,
    reason: "The text rounds Asw to 157 mm² and fyd to 374 MPa.",
  })),
  { what: "Crushing of the strut", call: frameShear("Ø10/30", "VRcd"), published: 402.72, tolerance: 0.05 },
  {
    what: "Shift of the moment diagram",
    call: frameShear("Ø10/30", "shift"),
    published: 414,
    right: 207,
    tolerance: 1e-9,
    reason: "The text uses the NTC truss with the shift of DM96, which is twice as long.",
  },
  {
    what: "Shift of the moment diagram by DM96",
    call: ["RC.VRD", 300, 500, "Ø10/30", ...FRAME, 0, 40, "code=DM96", "shift"],
    published: 414,
    tolerance: 1e-9,
  },
  { what: "Least stirrups", call: frameStirrups(60.84, "AswMin"), published: 450, tolerance: 1e-9 },
  ...[
    [60.84, 163],
    [148.77, 398],
    [209.32, 560],
    [165.78, 443],
  ].map(([V, published]) => ({
    what: `Bottom steel at a support, for ${V} kN`,
    call: frameStirrups(V, "AslSupport"),
    published,
    tolerance: 0.5,
  })),
  ...[
    [16, 320],
    [20, 400],
  ].map(([phi, published]) => ({
    what: `Least anchorage of Ø${phi}`,
    call: ["RC.LBD", phi, ...FRAME, "code=DM96", "lbMin"],
    published,
    tolerance: 1e-9,
  })),
  ...[
    ["2Ø16", 150.35],
    ["2Ø20", 234.87],
  ].map(([bars, published]) => ({
    what: `Strength of ${bars} at a support`,
    call: ["RC.MRD", 300, 500, bars, 0, ...FRAME, 0, 40, "code=DM96; sign=tension", "NRdMin"],
    published,
    tolerance: 0.1,
  })),
  { what: "Stirrups Ø10/30 per metre", call: frameShear("Ø10/30", "Asw"), published: 523, tolerance: 1 },
  {
    what: "Lap of Ø16",
    call: ["RC.LBD", 16, ...FRAME, "code=DM96", "lap"],
    published: 640,
    right: 658.2,
    tolerance: 0.05,
    reason: "The text advises 40 diameters by rule of thumb. Developing fyd takes 41.1.",
  },
  {
    what: "Bond strength of a bar",
    call: ["RC.LBD", 16, ...FRAME, "code=DM96", "fbd"],
    published: 2.27,
    tolerance: 0.005,
  },
  {
    what: "First sizing of a column's steel",
    call: ["RC.ASREQ", 300, 300, ...FRAME, 0, 66.04, 40, "code=DM96", "AsQuick"],
    published: 755,
    tolerance: 0.5,
  },
];

const UK_BLOCK = "code=EC2; alphaCc=0.85; law=block";
const slab = (out) => ["RC.ASREQ", 1000, 250, 32, 500, 0, 15.12, 39, `${UK_BLOCK}; epsUd=1000`, out];
const deepBeam = (xdMax) => ["RC.ASREQ", 325, 500, 32, 500, 0, 370, 58, `${UK_BLOCK}; d2=45; xdMax=${xdMax}`, "x"];

const CONCRETE_CENTRE = [
  { what: "Neutral axis of a slab", call: slab("x"), published: 5, tolerance: 0.05 },
  {
    what: "Steel of a slab",
    call: slab("As"),
    published: 173,
    right: 166.39,
    tolerance: 0.005,
    reason: "British practice caps the lever arm at 0.95·d. With its own uncapped 209.0 mm the sheet gives 166.4.",
  },
  { what: "Neutral axis of a beam without compression steel", call: deepBeam(0.6), published: 222.3, tolerance: 0.05 },
  { what: "Neutral axis held by compression steel", call: deepBeam(0.45), published: 198.9, tolerance: 0.05 },
];

// Example 6.4 takes z = 500 mm, which is 0.9·d for this d1.
const thinWeb = (fck) => ["RC.VRD", 150, 600, "Ø12/15", fck, 450, 0, 600 - 500 / 0.9, "code=EC2"];
const INCLINED = "code=EC2; alpha=45";

const WORKED_EXAMPLES = [
  {
    what: "6.3: shear without stirrups, under compression",
    call: ["RC.VRDC", 100, 200, 0, 40, 100, 25, "code=EC2"],
    published: 24.082,
    tolerance: 0.0005,
  },
  { what: "6.4: shear with stirrups, C30/37", call: thinWeb(30), published: 382.91, tolerance: 0.01 },
  { what: "6.4: shear with stirrups, C60/75", call: thinWeb(60), published: 562.64, tolerance: 0.01 },
  {
    what: "6.5: shear with stirrups at 45°",
    call: ["RC.VRD", 150, 800, "Ø10/15", 30, 450, 0, 50, INCLINED],
    published: 608.94,
    tolerance: 0.005,
  },
  {
    what: "6.5: steel for the added tension of 339.02 kN",
    call: ["RC.ASWREQ", 150, 800, 30, 450, 608.94, 0, 50, INCLINED, "AslSupport"],
    published: 866.4,
    tolerance: 0.05,
  },
  {
    what: "6.7: crushing in torsion",
    call: ["RC.TRD", 300, 500, 1000, "Ø8/15", 30, 450, 0, 0, 41, "code=EC2; alphaCc=0.85; cot=2", "TRcd"],
    published: 56.4,
    tolerance: 0.05,
  },
];

const twisted = (out) => ["RC.TRD", 400, 600, 1500, "Ø10/15", 28, 500, 55, 0, 50, `${UK_BLOCK}; cot=2.5`, out];

const TORSION = [
  { what: "Area within the wall's mid-line", call: twisted("Ak"), published: 134400, tolerance: 0.5 },
  { what: "Crushing in torsion", call: twisted("TRcd"), published: 94.02, tolerance: 0.01 },
];

const from = (source, examples) => examples.map((example) => ({ source, ...example }));

export default [
  ...from(SOURCES.beamBending, BEAM_BENDING),
  ...from(SOURCES.frameDesign, FRAME_DESIGN),
  ...from(TCC11, CONCRETE_CENTRE),
  ...from(PLATFORM, WORKED_EXAMPLES),
  ...from(STRUCTVILLE, TORSION),
];
