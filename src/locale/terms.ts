import type { Text } from "./language";

/** What the pane, the sheets and the report call by one name. */
export const TERMS = {
  bars: { en: "Bars", it: "Barre" },
  check: { en: "Check", it: "Verifica" },
  clause: { en: "Clause", it: "Riferimento" },
  code: { en: "Design code", it: "Normativa" },
  concrete: { en: "Concrete", it: "Calcestruzzo" },
  governingLoad: { en: "Governing load", it: "Combinazione più gravosa" },
  holes: { en: "Holes", it: "Fori" },
  load: { en: "Load", it: "Combinazione" },
  loads: { en: "Loads", it: "Sollecitazioni" },
  materials: { en: "Materials", it: "Materiali" },
  options: { en: "Options", it: "Opzioni" },
  result: { en: "Result", it: "Risultato" },
  section: { en: "Section", it: "Sezione" },
  steel: { en: "Steel", it: "Acciaio" },
  stirrups: { en: "Stirrups", it: "Staffe" },
  unit: { en: "Unit", it: "Unità" },
  verdict: { en: "Verdict", it: "Esito" },
  yes: { en: "yes", it: "sì" },
} as const satisfies Record<string, Text>;
