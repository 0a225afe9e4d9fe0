import { SOURCES } from "./sources";

const PAD = [1800, 1800, 400];

function pad(what, call, published, tolerance, correction) {
  return { source: SOURCES.frameDesign, what, call, published, tolerance, ...correction };
}

const size = ["RC.FOOT.SIZE", 778.09, 0.3, 300, "selfWeight=no"];
const soil = (out) => ["RC.FOOT.SOIL", ...PAD, 778.09, 13.88, null, "code=DM96", out];
const tie = (out) => ["RC.FOOT.TIE", ...PAD, 300, 300, "FeB44k", 778.09, null, null, "9Ø14", null, "code=DM96", out];
const cone = (out) => ["RC.FOOT.PUNCH", ...PAD, 300, 300, "Rck 25", 778.09, 13.88, null, null, null, "code=DM96", out];

/** Each figure is `[what, out, published, tolerance, correction]`. */
function slab(source, args, options, figures) {
  return figures.map(([what, out, published, tolerance, correction]) => {
    const call = ["RC.PUNCH", ...args, options, out];
    return { source, what: `Punching: ${what}`, call, published, tolerance, ...correction };
  });
}

/** From the bars per metre and the depths each way. */
const meanRho = (AsX, dX, AsY, dY) => Math.sqrt((AsX * AsY) / (dX * dY)) / 1000;

const withSlabLoad = (right) => ({ right, reason: "The print is 0.4% lower than its own β·V over u·d." });

export default [
  pad("Side of the pad", size, 1610, 0.5),
  pad("Factored weight of the pad", soil("weight"), 45.36, 0.005),
  pad("Eccentricity on the soil", soil("e"), 16.8, 0.1),
  pad("Greatest soil pressure", soil("sigmaMax"), 0.268, 0.0005),
  pad("Least soil pressure", soil("sigmaMin"), 0.24, 0.0005),
  pad("Least height of a rigid pad", tie("hMin"), 375, 0.5),
  pad("Tie force of the pad", tie("F"), 416.8, 0.05),
  pad("Tie resistance of 9Ø14", tie("FRd"), 518.4, 0.05, {
    right: 518.03,
    reason: "The notes round the area to 1386 mm² and fyd to 374 MPa.",
  }),
  pad("Stress in the tie", tie("sigmaS"), 300, 1),
  pad("Punching resistance of the pad", cone("VRd"), 565.6, 0.1),
  pad("Punching load on the pad", cone("VEd"), 515.62, 0.05, {
    right: 487.5,
    reason: "The notes' pressure includes the pad's own weight, which does not punch.",
  }),
  ...slab(
    "The Concrete Centre, TCC13 v4.0, column B3",
    [600, 600, 355, meanRho(3140, 365, 3140, 345), 30, 2005.5, 1.286],
    "code=EC2",
    [
      ["strength without links", "vRdc", 0.6267, 0.00005],
      ["stress at the column's face", "vEd0", 3.016, 0.0005, withSlabLoad(3.027)],
      ["stress at the control perimeter", "vEd", 1.055, 0.0005, withSlabLoad(1.059)],
      ["outer perimeter", "uOut", 11592, 2],
    ],
  ),
  ...slab(
    "A user's run of The Concrete Centre's TCC13 v4.0",
    [1000, 1000, 381, meanRho(3893, 398, 5229, 364), 28, 1950, 1.15],
    "code=EC2",
    [
      ["strength without links", "vRdc", 0.6651, 0.0001],
      ["outer perimeter", "uOut", 8850, 1],
    ],
  ),
  ...slab(
    "The Concrete Centre, Worked Examples to Eurocode 2, 3.4.10, at second hand",
    [400, 400, 250, Math.sqrt(0.0085 * 0.0048), 30, 1204.8, 1.15],
    "code=EC2; faceFactor=0.5",
    [
      ["control perimeter", "u1", 4741, 1],
      ["stress at the control perimeter", "vEd", 1.17, 0.005],
      ["strength without links", "vRdc", 0.61, 0.005],
      ["strength at the column's face", "vRdMax", 5.28, 0.005],
    ],
  ),
  // Only stresses and utilisations are known of this one. The strengths do not depend on the column or the load.
  ...slab(
    "eurocodeapplied.com, an internal column, at second hand",
    [400, 400, 345, meanRho(754, 350, 754, 340), 30, 500, null],
    "code=EC2",
    [
      ["vmin, from 0.409 MPa at a utilisation of 0.9127", "vRdc", 0.4481, 0.00005],
      ["strength at the face, from 1.623 MPa at 0.3842", "vRdMax", 4.224, 0.0005],
    ],
  ),
];
