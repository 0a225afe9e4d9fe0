import fc from "fast-check";

/** Pieces of everything that the readers know, to be joined at random. */
const WORDS = [
  ...'0 1 2 4 8 12 16 20 25 30 40 50 150 300 600 1.250 0,5 1e3 1e308 . , + - / x @ ( ) ; | = % ° " { } ²'.split(" "),
  ..."Ø fi st br passo rete mm cm m cm2 kN kNm daN kg/cm2 MPa C Rck B450C FeB44k L= XC3 code EC2 all".split(" "),
  ..."circle ring box wall T L I flange polygon hole bottom top sides perimeter at edge web N Mx P M3".split(" "),
  ..."constructor __proto__ toString".split(" "),
  ...[" ", " ", " ", "\n", "\t", "\u00a0", "\u2212", "\uf066", "\u0301"],
];

export const word = fc.constantFrom(...WORDS);

export const anyText = fc.oneof(
  { weight: 4, arbitrary: fc.array(word, { maxLength: 8 }).map((words) => words.join("")) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 12 }) },
);

const anyNumber = fc.oneof(
  fc.double(),
  fc.integer({ min: -100, max: 5000 }),
  fc.constantFrom(0, -0, 1, -1, 1e-300, 1e-9, 10, 12, 50, 90, 100, 1e5, 1e6, 1e9, -1e9, 1e10, 46254),
);

const notAValue = fc.constantFrom("#N/A", "#DIV/0!", { code: "#REF!" }, { type: "Entity" }, { functionName: "RC.MRD" });

export const anyCell = fc.oneof(
  { weight: 4, arbitrary: anyNumber },
  { weight: 4, arbitrary: anyText },
  { weight: 1, arbitrary: fc.constantFrom(null, undefined, "", true, false) },
  { weight: 1, arbitrary: notAValue },
);

export function rangeOf(cell, mostRows = 4, mostColumns = 3) {
  const rowsOf = (width) => {
    const row = fc.array(cell, { minLength: width, maxLength: width });
    return fc.array(row, { minLength: 1, maxLength: mostRows });
  };
  return fc.oneof(...Array.from({ length: mostColumns }, (_, i) => rowsOf(i + 1)));
}

const factor = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 30, max: 300 }).map((percent) => percent / 100) },
  { weight: 1, arbitrary: fc.constantFrom(0, -1, -0.3, 1e-12, 0.01, 0.1, 10, 100, 1e4, -100) },
);

/** The text with one of its numbers scaled, or with a piece cut out or put in. */
export function nearText(text) {
  const numbers = [...text.matchAll(/\d+/g)];
  const spliced = (at, cut, piece) => text.slice(0, at) + piece + text.slice(at + cut);
  const edited = fc
    .tuple(fc.nat(text.length), fc.nat(3), fc.oneof(word, fc.constant("")))
    .map((edit) => spliced(...edit));
  if (!numbers.length) return edited;
  const scaled = fc
    .tuple(fc.constantFrom(...numbers), factor)
    .map(([{ 0: digits, index }, by]) => spliced(index, digits.length, Math.round(digits * by)));
  return fc.oneof({ weight: 3, arbitrary: scaled }, { weight: 1, arbitrary: edited });
}

/** Something like a valid argument. One that the example leaves out is tried with numbers of every size. */
export function near(argument) {
  if (Array.isArray(argument)) return fc.tuple(...argument.map((part) => mostly(part, near(part))));
  if (typeof argument === "string") return nearText(argument);
  const sizes = argument ? [argument] : [1, 16, 40, 300, 3000];
  return fc.tuple(fc.constantFrom(...sizes), factor).map(([size, by]) => size * by);
}

export function mostly(usual, other, weight = 3) {
  return fc.oneof({ weight, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: other });
}
