/** Typed text in one spelling: lower case, single spaces, ASCII signs and digits, and `ø` for the diameter marks. */
export function normalise(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[∅⌀φ\uf066\uf046]/g, "ø")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/×/g, "x")
    .replace(/\s+/g, " ")
    .trim();
}

/** A name without its accents, spaces and punctuation, to look up in a table. */
export function keyword(text: string): string {
  return normalise(text)
    .normalize("NFD")
    .replace(/[\u0300-\u036f\s._'-]/g, "");
}
