import fc from "fast-check";
import { Problem } from "../../src/core/problem";
import { geometryOf } from "../../src/core/section/layout";
import { LONGEST_TEXT } from "../../src/functions/calling/limits";
import { MESSAGES } from "../../src/locale/messages";
import { readDiameter, readReinforcement } from "../../src/notation/bars";
import { MOMENT } from "../../src/notation/dimensions";
import { readForceTable } from "../../src/notation/force-table/table";
import { gridOfBytes, gridOfText } from "../../src/notation/force-table/text";
import { readConcreteGrade, readSteelGrade } from "../../src/notation/grades";
import { DEFAULT_OPTIONS } from "../../src/notation/options/keys";
import { readOptionsText } from "../../src/notation/options/read";
import { orProblem } from "../../src/notation/problems";
import { readQuantity } from "../../src/notation/quantity";
import { readBarLayouts } from "../../src/notation/section/layout-text";
import { readBarRange, readVertexRange } from "../../src/notation/section/ranges";
import { readSectionText } from "../../src/notation/section/section-text";
import { readProfile } from "../../src/notation/section/shape-text";
import { readStirrups } from "../../src/notation/stirrups";
import { SECTIONS } from "./calls";
import { anyText, nearText, rangeOf } from "./cells";
import { takesLongerThan } from "./outcome";

const RUNS = { seed: 5, numRuns: 400 };

function readSection(text) {
  const { profile, bars } = readSectionText(text);
  return geometryOf(profile, bars);
}

const readTable = (text) => readForceTable(gridOfText(text), DEFAULT_OPTIONS);

/** Each parser, with texts that it reads. */
const PARSERS = [
  ["quantity", (text) => readQuantity(text, MOMENT), ["-1.250,5 kN*m", "1e3 [daNcm]"]],
  ["diameter", readDiameter, ["Ø16"]],
  ["bars", readReinforcement, ["(2+2)Ø14+2Ø16", "rete Ø8/20x20", "5Ø12/m"]],
  ["stirrups", readStirrups, ["st.Ø8/20 4br L=116"]],
  ["concrete", readConcreteGrade, ["C20/25 Rck 25", "Rck 300 kg/cm2"]],
  ["steel", readSteelGrade, ["FeB44k", "fyk=450"]],
  ["options", readOptionsText, ["code=EC2, Es=200000; hoops=Ø8/10"]],
  ["shape", readProfile, ["T 300x600 flange 900x150", "polygon (0, 0) (90, 0) (0, 90)"]],
  ["bar groups", readBarLayouts, ["bottom 4Ø20 at 40 edge 50 in web; Ø16 at (0, 0)"]],
  ["section", readSection, SECTIONS],
  ["force table", readTable, ["Title\nCase;P [kN];M3\n;kN;kNm\nSLU;1.250;2,5"]],
];

function isFinite(reading) {
  if (typeof reading === "number") return Number.isFinite(reading);
  return typeof reading !== "object" || Object.values(reading).every(isFinite);
}

function expectReadOrRefused(read) {
  const reading = orProblem(read);
  if (reading instanceof Problem) expect(MESSAGES).toHaveProperty(reading.code);
  expect(isFinite(reading)).toBe(true);
}

describe.each(PARSERS)("the %s parser", (_, parse, samples) => {
  test("gives finite values or a known problem", () => {
    samples.forEach((sample) => parse(sample));
    const text = fc.oneof(anyText, ...samples.map(nearText));
    fc.assert(
      fc.property(text, (typed) => expectReadOrRefused(() => parse(typed))),
      RUNS,
    );
  });

  test("takes no more than linear time on a full cell", () => {
    const fillers = ["1", "1 ", "1,", " ", "(", "(1 1)", "a", "a ", "+", "Ø", ";", "=", "\u0301\u0323", " at 1", "N "];
    const [sample] = samples;
    const places = [0, 1, sample.length >> 1, sample.length];
    for (const filler of fillers) {
      let count = Math.floor((LONGEST_TEXT - sample.length - 1) / filler.length);
      const parseAll = () => {
        // New texts each time: a parser remembers those it has read.
        const fill = filler.repeat(count--);
        places.forEach((at) => orProblem(() => parse(`${sample.slice(0, at)}${fill}${sample.slice(at)}!`)));
      };
      // Quadratic work on one such text takes about a second.
      expect({ filler, isSlow: takesLongerThan(1000, parseAll) }).toEqual({ filler, isSlow: false });
    }
  });
});

test("any bytes give a rectangular grid or a known problem", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) =>
    expectReadOrRefused(() => expect(new Set(gridOfBytes(bytes).map(({ length }) => length)).size).toBe(1)),
  );
  fc.assert(property, RUNS);
});

test("any ranges of coordinates give a sound section or a known problem", () => {
  const cell = fc.oneof({ weight: 20, arbitrary: fc.constantFrom(0, 1, 1, 2, 100, 200, 300, -100) }, anyText);
  const property = fc.property(rangeOf(cell, 7), rangeOf(cell, 2), (vertices, bars) => {
    expectReadOrRefused(() => expect(geometryOf(readVertexRange(vertices), []).shape.area).toBeGreaterThan(0));
    expectReadOrRefused(() => geometryOf(readProfile("500x500"), readBarRange(bars)));
  });
  fc.assert(property, RUNS);
});
