const NOT_ASCII = /[^ -~]/;

/** Accents that stand alone, and characters of no width, which come along with text pasted from the web. */
const UNSEEN = /[\p{M}\p{Cf}]/gu;

function inAscii(text: string): string {
  return (
    text
      .replace(UNSEEN, "")
      // The compatibility form would turn 10³ into 103, and the ordinal sign into a letter.
      .replace(/\d(?=[^ -~])(?=\p{No})/gu, "$&^")
      .replace(/º/g, "°")
      .normalize("NFKC")
      .toLowerCase()
      // The Symbol font's marks arrive in the private area, or as Æ.
      .replace(/[∅⌀⊘φɸфæ\uf066\uf046\uf0c6]/g, "ø")
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/[×✕]/g, "x")
      .replace(/[·⋅∙•]/g, "*")
      .replace(/[⁄∕]/g, "/")
      .replace(/[‘’′]/g, "'")
      .replace(/[“”]/g, '"')
  );
}

/** Typed text in one spelling: lower case, single spaces, ASCII signs and digits, and `ø` for the diameter marks. */
export function normalise(text: string): string {
  return (NOT_ASCII.test(text) ? inAscii(text) : text.toLowerCase()).replace(/\s+/g, " ").trim();
}

const GREEK: Readonly<Record<string, string>> = {
  α: "alpha",
  γ: "gamma",
  δ: "delta",
  ε: "eps",
  σ: "sigma",
  ψ: "psi",
  ø: "phi",
};

/** A name without its accents, spaces and punctuation, to look up in a table. */
export function keyword(text: string): string {
  const name = normalise(text).replace(/[ ._'-]/g, "");
  if (!NOT_ASCII.test(name)) return name;
  return name
    .normalize("NFD")
    .replace(UNSEEN, "")
    .replace(/[^ -~]/g, (letter) => GREEK[letter] ?? letter);
}
