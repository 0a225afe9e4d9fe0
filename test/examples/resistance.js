import { SOURCES } from "./sources";

const { beamBending, frameDesign, domains } = SOURCES;
const ROUNDED_FCD = "The text rounds fcd to 14.2 and fyd to 391 MPa.";

const beam = (out) => ["RC.MRD", 300, 600, "2Ø14+2Ø16", "2Ø14", "C25/30", "B450C", 0, null, "law=block", out];
const slide = (N, out) => ["RC.MRD", 300, 600, 1000, 600, "C25/30", "B450C", N, null, "sign=tension", out];
const frame = (As, As1, law) => [
  "RC.MRD",
  300,
  500,
  As,
  As1,
  "Rck 25",
  "FeB44k",
  0,
  null,
  `code=DM96; Es=208000; law=${law}`,
];
const KEY = ["RC.DOMAIN", 300, 300, 603, 603, "Rck 25", "FeB44k", null, "code=DM96; Es=208000; law=block", "key"];
const SLIDE_KEY = ["RC.DOMAIN", 300, 600, 1000, 600, "C25/30", "B450C", null, "sign=tension", "key"];
const CIRCLE = "circle 400 | circle 6Ø14 at 40 | C25/30 | B450C";
const ghersi = (out) => ["RC.MRD", 400, 700, "3Ø14", "3Ø14", "C25/30", "B450C", 1300, null, "method=ghersi", out];

/** A printed value that is met within 0.5%, the rounding of a calculation by hand. */
function rounded(source, what, call, published, cell) {
  return { source, what, call, cell, published, tolerance: Math.max(0.005 * Math.abs(published), 0.005) };
}

/** Plain concrete under the N that the slides' formula gives for a least strain of `eta`·εc2. */
function pivot(eta, out) {
  const N = ((1 - (4 / 21) * (1 - eta) ** 2) * 300 * 600 * 0.85 * 25) / 1.5 / 1000;
  return ["RC.MRD", 300, 600, 0, 0, "C25/30", "B450C", N, null, null, out];
}

const PIVOT_TABLE = [
  [0, 0.81, 0.416],
  [0.3, 0.907, 0.463],
  [0.6, 0.97, 0.489],
  [0.9, 0.998, 0.499],
];
const circleBars = (N) => ["RC.SEC.MRD", CIRCLE, -N, 0, "law=block; sign=tension", "bars"];

const KEY_POINTS = [
  ["pure tension", -451, 0],
  ["fields 2–3", 130.8, 66.3, 2],
  ["fields 3–4", 454.4, 86.5, 3],
  ["fields 4–5", 913.2, 56.4, 4],
  ["pure compression", 1442.8, 0, 6],
];

export default [
  rounded(beamBending, "MRd by the stress block", beam(), 147.5),
  rounded(beamBending, "Neutral axis", beam("x"), 59.6),
  rounded(beamBending, "Strain of the tension steel", beam("epsS"), 29.4),
  rounded(beamBending, "Ductility of the steel", beam("ductility"), 15.8),
  {
    source: beamBending,
    what: "Stress of the compression steel",
    call: beam("sigmaS1"),
    published: 241.5,
    right: 242.78,
    tolerance: 0.005,
    reason: ROUNDED_FCD,
  },
  rounded(domains, "MRd in tension", slide(200), 154.8),
  rounded(domains, "Its neutral axis", slide(200, "x"), 44),
  rounded(domains, "Its concrete force", slide(200, "Nc"), -151.4),
  rounded(domains, "Its top steel force", slide(200, "Ns1"), -39.9),
  rounded(domains, "N at which the whole depth is compressed", SLIDE_KEY, -2349.8, [5, 0]),
  rounded(domains, "MRd in compression", slide(-1000), 348.1),
  rounded(domains, "Its neutral axis", slide(-1000, "x"), 335.9),
  rounded(domains, "Its concrete force", slide(-1000, "Nc"), -1156.5),
  rounded(domains, "Its top steel force", slide(-1000, "Ns1"), -234.8),
  rounded(domains, "Its bottom steel force", slide(-1000, "Ns"), 391.3),
  ...PIVOT_TABLE.flatMap(([eta, beta, kappa]) => [
    { source: domains, what: `β at ηmin = ${eta}`, call: pivot(eta, "beta"), published: beta, tolerance: 0.0005 },
    { source: domains, what: `κ at ηmin = ${eta}`, call: pivot(eta, "kappa"), published: kappa, tolerance: 0.0005 },
  ]),
  rounded(domains, "Closed form: greatest N of the concrete", ghersi("NcMax"), 3976),
  rounded(domains, "Closed form: N at the greatest moment", ghersi("N0"), 1932),
  rounded(domains, "Closed form: exponent", ghersi("m"), 1.842),
  rounded(domains, "Circle at 500 kN, stress block", ["RC.SEC.MRD", CIRCLE, 500, 0, "law=block"], 99.9),
  rounded(domains, "Its neutral axis", ["RC.SEC.MRD", CIRCLE, 500, 0, "law=block", "x"], 174),
  rounded(domains, "Its concrete force", ["RC.SEC.MRD", CIRCLE, 500, 0, "law=block", "Nc"], 550.6),
  rounded(domains, "Its lowest bar", circleBars(500), 60.2, [0, 4]),
  rounded(domains, "Its highest bar", circleBars(500), -60.2, [3, 4]),
  {
    source: domains,
    what: "Circle at 2000 kN, stress block",
    call: ["RC.SEC.MRD", CIRCLE, 2000, 0, "law=block"],
    published: 22.2,
    right: 21.56,
    tolerance: 0.005,
    reason: "The slides round the concrete's force and arm on the way.",
  },
  {
    source: domains,
    what: "Its ηmin",
    call: ["RC.SEC.MRD", CIRCLE, 2000, 0, "law=block", "etaMin"],
    published: 0.324,
    right: 0.332,
    tolerance: 0.0005,
    reason: ROUNDED_FCD,
  },
  {
    source: domains,
    what: "That circle fails under 45 kNm",
    call: ["RC.SEC.CHECK", CIRCLE, 2000, 45, 0, null, "ok"],
    published: false,
  },
  rounded(frameDesign, "Section A, hogging", frame("2Ø20", "2Ø16", "parabola"), 100.5),
  rounded(frameDesign, "Section AB", frame("2Ø16", "2Ø20", "parabola"), 65.03),
  rounded(frameDesign, "Section B, sagging", frame("2Ø16", "4Ø20", "parabola"), 64.89),
  rounded(frameDesign, "Section B, hogging, stress block", frame(1256, 628, "block"), 197.35),
  {
    source: frameDesign,
    what: "Its x/d",
    call: [...frame(1256, 628, "block"), "xd"],
    published: 0.22,
    right: 0.2134,
    tolerance: 0.00005,
    reason: "At 0.22 the compressions exceed the tension by 4%. They balance at 0.2134.",
  },
  rounded(frameDesign, "Section BC, stress block", frame(1256, 402, "block"), 194.55),
  {
    source: frameDesign,
    what: "The same steel, parabola",
    call: frame(1256, 402, "parabola"),
    published: 193.6,
    right: 194.18,
    tolerance: 0.005,
    reason: "The text's table mixes the two laws.",
  },
  ...KEY_POINTS.flatMap(([limit, N, M, row = 0]) => [
    rounded(frameDesign, `Column domain, ${limit}: N`, KEY, N, [row, 0]),
    rounded(frameDesign, `Column domain, ${limit}: M`, KEY, M, [row, 1]),
  ]),
  {
    source: frameDesign,
    what: "Column domain, fields 1–2: N",
    call: KEY,
    cell: [1, 0],
    published: -323.8,
    right: -418.4,
    tolerance: 0.05,
    reason: "A slip in the text.",
  },
  {
    source: frameDesign,
    what: "Column domain, fields 5–6: M",
    call: KEY,
    cell: [5, 1],
    published: 55,
    right: 42.2,
    tolerance: 0.05,
    reason: "A slip in the text.",
  },
  {
    source: "eurocodeapplied.com, ULS design of a rectangular section",
    what: "MRd of a slab strip",
    call: ["RC.MRD", 1000, 600, "6Ø16", "6Ø4", 25, 500, 0.639, 74, "code=EC2; d2=68"],
    published: 268.71,
    tolerance: 0.03,
  },
  {
    source: "JRC EUR 26566 EN",
    what: "Column B2 with 8Ø20 carries its load",
    call: ["RC.SEC.CHECK", "500x500 | perimeter 8Ø20 at 50 | C30/37 | 500 | code=EC2", 4384, 214.82, 0, null, "ok"],
    published: true,
  },
];
