import fc from "fast-check";
import { HELP } from "../../src/locale/help";
import { OPTION_KEYS } from "../../src/notation/options/keys";
import { readOptionsText } from "../../src/notation/options/read";
import { orProblem } from "../../src/notation/problems";
import { anyCell, anyText, mostly, near, nearText, rangeOf } from "./cells";

export const SECTIONS = [
  "300x600 | bottom 4Ø20 at 40; top 2Ø16 at 40; sides 1Ø12 | C25/30 | B450C",
  "300x500 | bottom 3Ø16 | Rck 250 | FeB44k | code=DM96",
  "400x400 | perimeter 8Ø16 | C70/85 | B450A",
  "1000x200 | bottom Ø12/20 at 30; top 400 mm2 | 20 | 375",
  "300x300 | no bars | C20/25 | B450C",
  "300x300 | 1Ø20 at (0, 0) | C20/25 | B450C",
  "circle 400 | circle 6Ø14 at 40 | C28/35 | B450C",
  "ring 800/500 | circle 12Ø16 at 50 | C35/45 | B500B",
  "T 300x600 flange 900x150 | bottom 4Ø20; top 2Ø12 in web | C25/30 | B450C",
  "L 300x600 flange 700x150 | perimeter 9Ø16 | C25/30 | Aq50",
  "box 600x800 wall 150 | bottom 5Ø20; top 3Ø14 | C90/105 | B450C",
  "polygon (0, 0) (500, 0) (100, 400) hole (120, 100) (200, 100) (130, 200) | Ø16 at (60, 40) (400, 40) | 30 | 450",
];

const VALUES = [
  ..."0 0.01 0.1 0.3 0.45 0.7 0.85 1 1.2 1.5 2 2.5 4 7 10 16 30 45 60 90 150 250 600 5000 150000 250000".split(" "),
  ..."code Ø8/10 Ø6/25 XC1 XC3 XD1 XS3 X0 aggressive yes no A B".split(" "),
];

/** The values that a key takes, among the usual ones and those that its own refusal lists. */
function settingsOf(key) {
  const { choices = "", least, most } = orProblem(() => OPTION_KEYS[key]("-1e12")).facts ?? {};
  const settings = [...VALUES, ...choices.split(", "), least, most].map((value) => `${key}=${value}`);
  return settings.filter((text) => orProblem(() => readOptionsText(text)).typed?.[key] && !/^points=\d{3}/.test(text));
}

const SETTINGS = Object.keys(OPTION_KEYS)
  .map(settingsOf)
  .filter(({ length }) => length);
const setting = fc.oneof(...SETTINGS.map((settings) => fc.constantFrom(...settings)));
const code = fc.constantFrom(...settingsOf("code"));
const language = fc.constantFrom("lang=en", "lang=it");
const validOptions = fc
  .tuple(language, code, fc.array(setting, { maxLength: 8, size: "max" }))
  .map((settings) => settings.flat().join("; "));

function nearArgument(name, example) {
  if (name !== "section") return mostly(example, near(example), typeof example === "number" ? 1 : 3);
  return fc.oneof(...[example, ...SECTIONS].map((text) => mostly(text, nearText(text))));
}

const anyArgument = fc.oneof({ weight: 4, arbitrary: anyCell }, { weight: 1, arbitrary: rangeOf(anyCell) });

/** Arguments for a function: mostly near its example, so as to get past the readers, and sometimes anything at all. */
export function argumentsFor({ name, parameterNames, outputs }) {
  const { example } = HELP[name];
  const symbol = fc.constantFrom(...[...outputs.values()].map(({ symbol }) => symbol));
  const out = fc.oneof(fc.constant(null), fc.constant("all"), symbol, rangeOf(symbol, 1));
  const nearOnes = [
    ...parameterNames.map((parameter, i) => nearArgument(parameter, example[i] ?? null)),
    validOptions,
    out,
  ];
  const asRange = (one) =>
    rangeOf(
      one.map((argument) => [argument].flat(2)[0]),
      2,
      2,
    );
  const spoiled = (one) =>
    fc.oneof(
      { weight: 8, arbitrary: one },
      { weight: 1, arbitrary: anyArgument },
      { weight: 1, arbitrary: asRange(one) },
    );
  return fc.oneof(
    { weight: 6, arbitrary: fc.tuple(...nearOnes) },
    { weight: 3, arbitrary: fc.tuple(...nearOnes.map(spoiled)) },
    { weight: 1, arbitrary: fc.array(fc.oneof(anyArgument, anyText), { maxLength: nearOnes.length }) },
  );
}
