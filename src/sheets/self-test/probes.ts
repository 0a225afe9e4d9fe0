import { SELF_TEST } from "../../locale/sheets/self-test";
import type { Refs } from "../kit/fields";
import type { Expression } from "../kit/formula";
import type { Words } from "../kit/sheet";

/** The cells that the probes read: an empty one, a settings block, a section, a text, a merged cell and three spills. */
export type Scratch = Refs<"blank" | "settings" | "section" | "text" | "merged" | "domain" | "grid" | "withError">;

interface Probe {
  readonly label: Words;
  readonly formula: (scratch: Scratch) => Expression;
  readonly expected: number;
  readonly tolerance: number;
}

const BEAM = '300,600,"2Ø14+2Ø16","2Ø14",25,450';
export const RECTANGLE = "300,600,1000,600,25,450";

/** Of RECTANGLE without axial force, by a fibre solver. */
const MRD = 206.389;

/** Of the same with 1400 mm² at the bottom, under 500 kN. */
const MRD_COMPRESSED = 367.469;
const FCD = (0.85 * 25) / 1.5;

/** Excel would make a date of it. */
export const TYPED = "8/20";
export const LOOKUP = 'VLOOKUP("fcd",RC.CONCRETE(25,,"all"),2,FALSE)';

function probe(label: Words, formula: Probe["formula"] | Expression, expected: number, tolerance = 0): Probe {
  return { label, formula: typeof formula === "string" ? () => formula : formula, expected, tolerance };
}

/** Values from published worked examples, hand calculation or an independent solver. */
export const EXAMPLES: readonly Probe[] = [
  probe("RC.CONCRETE", 'RC.CONCRETE("C25/30")', FCD, 0.001),
  probe("RC.AREA", 'RC.AREA("2Ø14+2Ø16")', (Math.PI / 2) * (14 ** 2 + 16 ** 2), 0.001),
  probe("RC.MRD", `RC.MRD(${BEAM},0)`, 147.6, 0.05),
  probe("RC.STRESS", 'RC.STRESS(300,600,"3Ø14+3Ø16","3Ø14",25,450,0,135.7,,,"sigmaS")', 253.6, 0.05),
  probe("RC.WK", 'RC.WK(300,600,"3Ø14+3Ø16","3Ø14",25,450,0,135.7)', 0.1894, 0.0001),
  probe("RC.VRD", 'RC.VRD(300,500,"Ø8/20",25,450)', 203.575, 0.001),
  probe("RC.SEC.MRD", 'RC.SEC.MRD("circle 400 | circle 6Ø14 at 40 | C25/30 | B450C",500)', 98.369, 0.01),
  probe(
    "RC.COL.SIZE",
    'RC.COL.SIZE(778.09,"Rck 25","FeB44k","code=DM96")',
    (778_090 * 1.25) / ((0.83 * 25) / 1.6),
    0.1,
  ),
  probe("RC.FOOT.SOIL", 'RC.FOOT.SOIL(1800,1800,400,778.09,13.88,,"code=DM96")', 0.2684, 0.0001),
  probe("RC.COMBO", 'RC.COMBO(33.75,0,10,,"code=DM96")', 1.4 * 33.75 + 1.5 * 10, 0.001),
];

/** What depends on how Excel treats a custom function. */
export const HOST_QUESTIONS: readonly Probe[] = [
  probe(SELF_TEST.blanks, ({ blank }) => `RC.MRD(${RECTANGLE},${blank},${blank},${blank},${blank})`, MRD, 0.001),
  probe(SELF_TEST.blankRefused, ({ blank }) => `ERROR.TYPE(RC.MRD(${blank},600,1000,600,25,450))`, 3),
  probe(SELF_TEST.blanksInRange, ({ settings }) => `RC.CONCRETE(25,${settings})`, 25 / 1.5, 0.001),
  probe(SELF_TEST.skipped, `RC.MRD(${RECTANGLE},,,,"MRd")`, MRD, 0.001),
  probe(SELF_TEST.noAnswer, `ERROR.TYPE(RC.MRD(${RECTANGLE},4000))`, 7),
  probe(SELF_TEST.upstreamError, `IF(ISERROR(RC.MRD(${RECTANGLE},1/0)),1,0)`, 1),
  probe(SELF_TEST.units, 'RC.MRD("30 cm","0,6 m","10 cm²",600,25,450)', MRD, 0.001),
  probe(SELF_TEST.joinedNumber, 'RC.CONCRETE(25,"gammaC="&1.25)', (0.85 * 25) / 1.25, 0.001),
  probe(SELF_TEST.chain, ({ section }) => `RC.SEC.MRD(${section},1300)`, 418.649, 0.01),
  probe(SELF_TEST.spill, ({ domain }) => `COUNT(${domain})`, 202),
  probe(SELF_TEST.grid, ({ grid }) => `INDEX(${grid},2,3)`, MRD_COMPRESSED, 0.001),
  probe(SELF_TEST.errorInSpill, ({ withError }) => `COUNT(${withError})`, 2),
  probe(SELF_TEST.errorInRange, ({ withError }) => `IF(ISERROR(INDEX(RC.AREA(${withError}),2,1)),1,0)`, 1),
  probe(SELF_TEST.nested, LOOKUP, FCD, 0.001),
  probe(SELF_TEST.merged, ({ merged }) => merged, FCD, 0.001),
  probe(SELF_TEST.nestedRow, "INDEX(RC.MRD(300,600,RC.AREA({600,1400}),600,25,450,500),1,2)", MRD_COMPRESSED, 0.001),
  probe(SELF_TEST.text, ({ text }) => `IF(${text}="${TYPED}",1,0)`, 1),
];
