import { readDiameter, readReinforcement } from "../../src/notation/bars";
import { orProblem } from "../../src/notation/problems";
import { readStirrups } from "../../src/notation/stirrups";
import { expectNear, refusal } from "../support/formulas";

const each = (table) => table.flatMap(([meaning, ...spellings]) => spellings.map((text) => [text, meaning]));
const MARKS = [..."Øø∅⌀φϕΦfFdD\uf066\uf046Æ", "fi", "FI", "phi"];

test.each(
  each([
    [1256.637, ...MARKS.flatMap((mark) => [`4${mark}20`, `4 ${mark} 20`])],
    [
      1256.637,
      "2+2Ø20",
      "(2+2)Ø20",
      "( 2 + 2 ) fi 20",
      "2x2Ø20",
      "2Ø20 + 2Ø20",
      "2Ø20 2Ø20",
      "2Ø20, 2Ø20",
      "2f20+2f20",
    ],
    [1256.637, "4\u00a0Ø\u00a020", "4Ø20 mm", "n.4Ø20", "n° 4 Ø20", "4Ø20 L=450", "4H20", "2Ø20 e 2Ø20", "1+1Ø20+2Ø20"],
    [1256.637, "12,56637 cm²", "1256.637", "1.256637e+3"],
    [710.0, "2Ø14+2Ø16", "2ϕ14 + 2ϕ16"],
    [565.487, "Ø12/20", "1Ø12/20", "5Ø12/m", "5 Ø 12 / ml", "Ø12/200", "Ø12@200", 'Ø12/20"', "Ø12/20”", "Ø12/20 cm"],
    [565.487, "Ø12 passo 20", "Ø12 ogni 20 cm", "Ø12/0,2 m", "2Ø12/40", "Ø12/40+Ø12/40", "Ø12 @ 200 c/c", "1+1Ø12/40"],
    [251.327, "rete Ø8/20x20", "Rete els. fi8/20×20 cm", "mesh Ø8/200x200", "retef8/20x20"],
    [122.71846, "Ø12,5"],
  ]),
)("bars %s", (text, area) => expectNear(readReinforcement(text).area, area, 2e-6));

test.each(
  each([
    ["notBars", "4Ø", "Ø", "2+2 20", "2 2Ø20", "2, 2Ø20", "4Ø2 0", "2Ø14+", "2Ø14+2", "2Ø12,5Ø14", "2,5Ø12", "0Ø12"],
    ["notBars", "300+2Ø16", "4Ø20 sup", "2Ø12-14", "12/20", "-4Ø20", "Ø12/10/20", "2Ø142Ø16", "bars"],
    ["notBars", "4 20", "4#20", "4?20", "4-20"],
    ["ambiguousPitch", "Ø12/50"],
    ["ambiguousMesh", "rete Ø8/15x20"],
    ["outOfRange", "4Ø200", "Ø12/0,2", "Ø12/0", "100Ø12/m", "-100"],
    ["numberOutOfRange", "5000Ø12"],
    ["likelyOtherUnit", "4Ø1,6", 7.1],
  ]),
)("bars %s are refused as %s", (text, code) => expect(orProblem(() => readReinforcement(text)).code).toBe(code));

test("a pitch of 50 is read with its unit", () => {
  const pitches = ["Ø8/50 mm", "Ø8/50cm", 'Ø8/50"', "Ø8/49", "Ø8/51"].map((text) => readStirrups(text).layout.pitch);
  expect(pitches).toEqual([50, 500, 500, 490, 51]);
});

test.each([16, "16", "Ø16", "fi 16", "d=16", "1,6 cm"])("the diameter %p", (cell) =>
  expect(readDiameter(cell)).toBe(16),
);

test.each(
  each([
    [
      [8, 200, 2],
      "Ø8/20",
      'Ø8/20"',
      "Ø8/20''",
      "stØ8/20",
      "st.Ø8/20 2br",
      "Ø8@200",
      "fi8/200",
      "stf8/20",
      "8/20",
      "st 8/20",
    ],
    [
      [8, 200, 2],
      "Ø8 passo 20",
      "staffe Ø 8 a passo 20 cm",
      "stØ8/20 L=116",
      "st.Ø8/20 L=116 cm 2br",
      "1Ø8/20",
      "5Ø8/m",
    ],
    [[8, 200, 2], "Ø8/20 n. braccia = 2", "STAFFE FI8/20", "Ø8 p=20", "Ø8 / 20", "links H8@200"],
    [[8, 125, 2], "Ø8/12,5", "Ø8/12.5cm"],
    [[10, 150, 4], "stØ10/15 4br", "Ø10/15 a 4 bracci", "Ø10/15 (4 legs)", "Ø10/15, 4 br.", "staffe a 4 bracci Ø10/15"],
    [
      [10, 150, 4],
      "2stØ10/15",
      "2 staffe Ø10/15",
      "4br Ø10/15",
      "Ø10/15 nb=4",
      "Ø10 4br passo 15",
      'Ø10/15"4br',
      "Ø10/15cm4br",
    ],
  ]),
)("stirrups %s", (text, [phi, pitch, legs]) => {
  const { layout, areaPerLength } = readStirrups(text);
  expect(layout).toEqual({ phi, pitch, legs });
  expectNear(areaPerLength, (legs * Math.PI * phi ** 2) / 4 / pitch);
});

test.each([503, "503", "5,03 cm²/m", "0,503 mm2/mm"])("stirrups as the area %p", (cell) => {
  expectNear(readStirrups(cell).areaPerLength, 0.503);
});

test.each(
  each([
    [
      "notStirrups",
      "Ø8",
      "Ø8/204br",
      "Ø8/10/20",
      "Ø8/20x20",
      "Ø8/20 0br",
      "Ø8/20+Ø6/20",
      "Ø8/20 4",
      "Ø8/20 2br 4br",
      "st",
      "ago-20",
    ],
    ["ambiguousLegs", "2Ø8/20", "2stØ8/20 2br"],
    ["ambiguousPitch", "Ø8/50"],
    ["stirrupsAsDate", 46254, 44044, 11171],
    ["likelyOtherUnit", 5.03],
  ]),
)("stirrups %s are refused as %s", (text, code) => expect(orProblem(() => readStirrups(text)).code).toBe(code));

test("a refusal gives the argument, what was read and both readings", () => {
  expect(refusal("RC.AREA", "Ø12/50").message).toBe(
    'bars = "Ø12/50": a pitch of 50 could be 50 mm or 50 cm. Write its unit.',
  );
  expect(refusal("RC.AREA", 7.1, "lang=it").message).toMatch(/^bars = 7,1: .* Se si intende 7,1 cm², /);
});

test("bars without a diameter mark are shown how to be written", () => {
  expect(refusal("RC.AREA", "4x20").reason).toBe("notBars");
});
