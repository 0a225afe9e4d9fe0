import { SOURCES } from "./sources";

const CONCRETE_PLATFORM =
  "European Concrete Platform, Eurocode 2 Worked Examples, 7.3, as quoted in public test suites";
const CONCRETE_CENTRE = "The Concrete Centre, spreadsheet TCC14";

/** One example for each row of symbol, what it is, the printed value, the tolerance, and any right value with its reason. */
function examples(source, subject, call, rows) {
  return rows.map(([out, what, published, tolerance, right, reason]) => ({
    source,
    what: `${subject}: ${what}`,
    call: [...call, out],
    published,
    tolerance,
    right,
    reason,
  }));
}

const SUPPORT = [300, 600, "3Ø14+3Ø16", "3Ø14", "C25/30", "B450C", 0];
const CRACKS = "code=NTC2008; alphaE=15; cover=31; exposure=ordinary";
const AREA_SLIP = "The text takes 1030 mm² of steel for ρeff, where the bars have 1065 mm².";
const frameBeam = (As1, M) => ["RC.STRESS", 300, 500, 1256, As1, "Rck 25", "FeB44k", 0, M, null, null];
const frameColumn = (N, M) => ["RC.STRESS", 300, 300, 603, 603, "Rck 25", "FeB44k", N, M, null, "code=DM96"];

export default [
  ...examples(
    SOURCES.beamCracking,
    "Uncracked",
    ["RC.MCR", ...SUPPORT, null, "code=NTC2008; nt=0.6"],
    [
      ["x", "neutral axis", 281.6, 0.05],
      ["J", "second moment", 5.81e9, 0.005e9],
      ["Mcr", "cracking moment", 64.8, 0.005, 65.035, "The text cuts fctm/1.2 from 2.137 to 2.13 MPa."],
    ],
  ),
  ...examples(
    SOURCES.beamCracking,
    "Frequent load",
    ["RC.WK", ...SUPPORT, 135.7, null, null, `${CRACKS}; sls=frequent`],
    [
      ["x", "neutral axis", 183.1, 0.05],
      ["J", "second moment", 3.025e9, 0.0005e9],
      ["sigmaS", "steel stress", 253.6, 0.05],
      ["hcEff", "effective depth", 100, 0.05],
      ["rhoEff", "effective steel ratio", 0.034, 0.00005, 0.0355, AREA_SLIP],
      ["srMax", "crack spacing", 180.75, 0.05, 177.55, AREA_SLIP],
      ["wk", "crack width", 0.18, 0.0005, 0.177, AREA_SLIP],
      ["wLim", "crack limit", 0.4, 0],
    ],
  ),
  ...examples(
    SOURCES.beamCracking,
    "Quasi-permanent load",
    ["RC.WK", ...SUPPORT, 127.7, null, null, CRACKS],
    [
      ["sigmaS", "steel stress", 238.7, 0.05],
      ["wk", "crack width", 0.166, 0.0005, 0.164, AREA_SLIP],
      ["wLim", "crack limit", 0.3, 0],
    ],
  ),
  ...examples(SOURCES.frameDesign, "Beam at the support", frameBeam(628, 126.02), [
    ["x", "neutral axis", 168.8, 0.05],
    ["J", "second moment", 2.23e9, 0.005e9],
    ["sigmaCLim", "limit of the concrete", 12.45, 0.005],
    ["sigmaSLim", "limit of the steel", 344, 0.5],
  ]),
  ...examples(SOURCES.frameDesign, "Beam in the span", frameBeam(402, 113.86), [
    ["x", "neutral axis", 174.5, 0.05],
    ["J", "second moment", 2.18e9, 0.005e9],
  ]),
  ...examples(SOURCES.frameDesign, "Column 1", frameColumn(234.71, 6.72), [
    ["kern", "wholly compressed", true, 0],
    ["J", "second moment", 894e6, 0.5e6],
    ["Aid", "homogenised area", 108090, 0.5],
    ["sigmaC", "concrete stress", 3.3, 0.005],
    ["sigmaCMin", "least concrete stress", 1.04, 0.005],
    [
      "sigmaS",
      "least steel stress, a compression",
      -20.3,
      0.005,
      -20.168,
      "The text takes 15·(2.17 − 0.82), where the terms are 2.171 and 0.827 MPa.",
    ],
    [
      "sigmaS1",
      "steel stress",
      44.8,
      0.005,
      44.975,
      "The text rounds 2.171 + 0.827 MPa down before multiplying by 15.",
    ],
    ["sigmaMean", "mean stress", 2.17, 0.005],
    ["sigmaMeanLim", "limit of the mean stress", 8.71, 0.006],
    ["sigmaSLim", "limit of the steel", 301, 0.5],
  ]),
  ...examples(SOURCES.frameDesign, "Column 3", frameColumn(315.95, 46.08), [["kern", "wholly compressed", false, 0]]),
  ...examples(
    CONCRETE_PLATFORM,
    "Beam",
    ["RC.WK", 400, 600, 2712, 452, 30, 500, 0, 300, 52, 24, "code=EC2; d2=46; alphaE=15; kt=0.6; cover=40"],
    [
      ["x", "neutral axis", 237.8, 0.1],
      ["sigmaS", "steel stress", 234, 0.5],
      ["wk", "crack width", 0.184, 0.001],
    ],
  ),
  // The sheet counts compressed bars n − 1 times, so 1000 mm² go in as 951.08.
  ...examples(
    CONCRETE_CENTRE,
    "Beam",
    [
      "RC.WK",
      500,
      1000,
      8500,
      951.08,
      40,
      500,
      0,
      2093,
      60,
      25,
      "code=EC2; n=20.44; alphaE=20.44; cover=37.5; spacing=100",
    ],
    [
      ["x", "neutral axis", 512.1, 0.05],
      ["sigmaS", "steel stress", 314.7, 0.05],
      [
        "wk",
        "crack width",
        0.221,
        0.0005,
        0.2257,
        "The sheet deducts the bars from the effective area. With the gross 75,000 mm², sr,max is 165.0 mm and the strain 1.368‰.",
      ],
    ],
  ),
];
