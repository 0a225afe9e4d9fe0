import type { ByCode } from "../../core/codes/code";
import type { Text } from "../language";
import { TERMS } from "../terms";

export const REPORT_WORDS = {
  title: { en: "Check of a reinforced-concrete section", it: "Verifica di una sezione in calcestruzzo armato" },
  name: TERMS.report,
  page: { en: "Page", it: "Pagina" },
  of: { en: "of", it: "di" },
  yes: TERMS.yes,
  no: { en: "no", it: "no" },
  unconfirmedNote: {
    en: "{mark} Rule not confirmed against the text of the code.",
    it: "{mark} Regola non riscontrata sul testo della norma.",
  },
  valuesOnly: {
    en: "{software}. Values only: this sheet does not recalculate.",
    it: "{software}. Solo valori: questo foglio non si ricalcola.",
  },
  drawing: { en: "The section, to scale; dimensions in mm", it: "Sezione in scala; quote in mm" },
  bars: TERMS.bars,
  holes: TERMS.holes,
  noPlot: { en: "{title}: not drawn. {reason}", it: "{title}: non tracciato. {reason}" },
} satisfies Record<string, Text>;

export const CHAPTERS = {
  summary: { en: "Summary", it: "Sintesi delle verifiche" },
  code: { en: "Code and options", it: "Normativa e opzioni" },
  materials: TERMS.materials,
  section: TERMS.section,
  loads: TERMS.loads,
  assumptions: { en: "Assumptions and limits", it: "Ipotesi e limiti" },
  software: { en: "Software", it: "Codice di calcolo" },
} satisfies Record<string, Text>;

export const COLUMNS = {
  calculation: { en: "Quantity, formula and numbers", it: "Grandezza, formula e valori" },
  value: TERMS.result,
  unit: TERMS.unit,
  clause: TERMS.clause,
  check: TERMS.check,
  load: TERMS.load,
  combination: TERMS.combination,
  governing: { en: "Governing load", it: "Comb. più gravosa" },
  verdict: TERMS.verdict,
} satisfies Record<string, Text>;

export const CODES: ByCode<Text> = {
  NTC2018: {
    en: "NTC 2018 (D.M. 17/1/2018), with Circolare no. 7 of 21/1/2019",
    it: "NTC 2018 (D.M. 17/1/2018) e Circolare 21/1/2019 n. 7",
  },
  NTC2008: {
    en: "NTC 2008 (D.M. 14/1/2008), with Circolare no. 617 of 2/2/2009",
    it: "NTC 2008 (D.M. 14/1/2008) e Circolare 2/2/2009 n. 617",
  },
  EC2: { en: "Eurocode 2 (EN 1992-1-1:2004)", it: "Eurocodice 2 (EN 1992-1-1:2004)" },
  DM96: { en: "D.M. 9/1/1996, with Circolare no. 252 of 1996", it: "D.M. 9/1/1996 e Circolare n. 252 del 1996" },
};

export const LAWS = {
  parabola: { en: "Parabola-rectangle", it: "Parabola-rettangolo" },
  bilinear: { en: "Bilinear", it: "Triangolo-rettangolo" },
  block: { en: "Rectangular stress block", it: "Rettangolo (stress block)" },
  flat: { en: "Elastic, perfectly plastic", it: "Elastico-perfettamente plastico" },
  hardening: { en: "Bilinear, with hardening", it: "Bilineare con incrudimento" },
} satisfies Record<string, Text>;

export const DATA_WORDS = {
  code: TERMS.code,
  options: TERMS.options,
  noOptions: { en: "None: the defaults for this code apply", it: "Nessuna: valori predefiniti per questa normativa" },
  concreteLaw: { en: "Concrete law at ULS", it: "Legame del calcestruzzo (SLU)" },
  steelLaw: { en: "Steel law at ULS", it: "Legame dell'acciaio (SLU)" },
  exposure: TERMS.exposure,
  notGiven: { en: "Not given", it: "Non indicata" },
  concrete: TERMS.concrete,
  steel: TERMS.steel,
  existing: {
    en: "Existing building: the strengths given are means, and $fck$, $Rck$ and $fyk$ below stand for them divided by the confidence factor FC = {FC}.",
    it: "Costruzione esistente: le resistenze assegnate sono valori medi; $fck$, $Rck$ e $fyk$ indicano qui tali valori divisi per il fattore di confidenza FC = {FC}.",
  },
  shape: TERMS.shape,
  sectionText: { en: "Text for the RC.SEC functions", it: "Testo per le funzioni RC.SEC" },
  stirrups: TERMS.stirrups,
  noStirrups: { en: "None given", it: "Non indicate" },
  noLoads: { en: "No load was given.", it: "Non sono assegnate sollecitazioni." },
  signs: {
    en: "$N$ is positive in compression. A positive $Mx$ compresses the top, and a positive $My$ the right side; both are about the centroid of the gross concrete. $V$ acts along y.",
    it: "$N$ è positivo di compressione. $Mx$ positivo comprime il lembo superiore, $My$ positivo il lembo destro; entrambi sono riferiti al baricentro della sezione lorda di calcestruzzo. $V$ agisce lungo y.",
  },
} satisfies Record<string, Text>;
