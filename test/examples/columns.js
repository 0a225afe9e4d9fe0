import { SOURCES } from "./sources";

const source = SOURCES.frameDesign;
const COLUMN = "300x300 | bottom 3Ø16; top 3Ø16 | Rck 25 | FeB44k | code=DM96; Es=208000";
const size = (N, out) => ["RC.COL.SIZE", N, "Rck 25", "FeB44k", "code=DM96", out];
const moment = (options, out) => ["RC.COL.MED", COLUMN, 778.09, 13.88, 4000, null, null, options, out];
const ROUNDED_E1 = "The text rounds the load's eccentricity from 17.84 up to 18 mm.";

export default [
  { source, what: "Concrete area for a first sizing", call: size(778.09), published: 74989, tolerance: 15 },
  { source, what: "Its side", call: size(778.09, "side"), published: 274, tolerance: 0.5 },
  {
    source,
    what: "Least column steel, from the rare load",
    call: size(551.67, "AsMin"),
    published: 275,
    right: 221.3,
    tolerance: 0.05,
    reason: "The text writes 0.15·N/fyd, but divides by the service limit of 301 MPa.",
  },
  {
    source,
    what: "The same at the service limit, 0.7·fyk",
    call: ["RC.COL.SIZE", 551.67, "Rck 25", "FeB44k", "code=DM96; gammaS=1.4286", "AsMin"],
    published: 275,
    tolerance: 0.5,
  },
  ...[
    [1, 340.84, 3.89, 10.71, 19.1],
    [3, 445.77, 57.12, 66.04, 77.02],
  ].flatMap(([column, N, M, first, second]) => {
    const call = (out) => ["RC.COL.MED", COLUMN, N, M, 4000, null, null, "K2=1", out];
    return [
      {
        source,
        what: `Column ${column} with the added eccentricity`,
        call: call("M0e"),
        published: first,
        tolerance: 0.005,
      },
      {
        source,
        what: `Column ${column} with second order, K2 = 1`,
        call: call("MEd"),
        published: second,
        tolerance: 0.03,
      },
    ];
  }),
  { source, what: "Cap on N", call: moment(null, "NMax"), published: 1245, tolerance: 0.5 },
  {
    source,
    what: "Slenderness",
    call: moment(null, "lambda"),
    published: 44,
    right: 46.19,
    tolerance: 0.005,
    reason: "The text takes the radius of gyration of the homogenised section, the codes that of the gross one.",
  },
  { source, what: "K2, stress block", call: moment("law=block", "K2"), published: 0.59, tolerance: 0.005 },
  {
    source,
    what: "Nominal curvature, 1/m",
    call: moment("law=block", "curvature"),
    published: 0.00908,
    tolerance: 0.00001,
  },
  { source, what: "Second-order eccentricity", call: moment("law=block", "e2"), published: 14.52, tolerance: 0.02 },
  {
    source,
    what: "Column's design moment",
    call: moment("law=block"),
    published: 40.87,
    right: 40.75,
    tolerance: 0.02,
    reason: ROUNDED_E1,
  },
  {
    source,
    what: "The same with K2 = 1",
    call: moment("K2=1"),
    published: 48.74,
    right: 48.58,
    tolerance: 0.02,
    reason: ROUNDED_E1,
  },
  {
    source,
    what: "Greatest pitch of the ties",
    call: ["RC.COL.RULES", COLUMN, 778.09, "Ø8/20", null, "pitchMax"],
    published: 240,
    tolerance: 0,
  },
];
