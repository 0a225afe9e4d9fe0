import type { Rich } from "../model";

const GREEK: Readonly<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  eps: "ε",
  nu: "ν",
  rho: "ρ",
  sigma: "σ",
};

/** Letter and subscript, where the name does not spell them. A quantity that engineers give no letter has none. */
const IRREGULAR: Readonly<Record<string, readonly [string, string?] | readonly []>> = {
  ratio: ["η"],
  ratioN: ["η", "N"],
  phi: ["Ø", "eq"],
  cot: ["cot θ"],
  cotAlpha: ["cot α"],
  Asw: ["a", "sw"],
  VRdc: ["V", "Rd,c"],
  shift: ["a", "l"],
  NRay: ["N", "R"],
  MRay: ["M", "R"],
  Rck: ["R", "ck"],
  xd: ["ξ"],
  d2: ["d′"],
  epsS1: ["ε′", "s"],
  sigmaS1: ["σ′", "s"],
  Ns1: ["N′", "s"],
  sigmaPeak: ["σ", "cd"],
  sigmaMean: ["σ", "m"],
  sigmaMeanLim: ["σ", "m,lim"],
  sigmaAllow: ["σ", "adm"],
  exponent: ["α"],
  cover: ["c"],
  spacing: ["s"],
  spacingLim: ["s", "lim"],
  wideShare: ["ω"],
  strainRatio: ["ψ"],
  axisAngle: [],
  field: [],
  ductility: [],
  kern: [],
  scale: [],
};

function spelt(name: string): [string, string] {
  const greek = Object.keys(GREEK).find((word) => name.startsWith(word));
  const parts = name.slice(greek?.length ?? 1).split(/(?=[A-Z])/);
  const subscript = parts.map((part) => (/^([ER]\w?d|G)$/.test(part) ? part : part.toLowerCase())).join(",");
  return [greek ? GREEK[greek] : name[0], subscript];
}

/** An `out` name as engineers write it: `sigmaCLim` is σ with c,lim below. */
export function symbolOf(name: string): Rich {
  const [letter, subscript] = IRREGULAR[name] ?? spelt(name);
  if (!letter) return [];
  const main = { text: letter, italic: /^[A-Za-z]′?$/.test(letter) };
  return subscript ? [main, { text: subscript, script: "sub" }] : [main];
}
