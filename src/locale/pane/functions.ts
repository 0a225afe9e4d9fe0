import type { Text } from "../language";
import { TERMS } from "../terms";

export const FUNCTION_WORDS = {
  title: { en: "RC for Excel: functions", it: "RC per Excel: funzioni" },
  search: { en: "Search the functions", it: "Cerca tra le funzioni" },
  searchHint: { en: "Search: shear, wk, footing…", it: "Cerca: taglio, wk, plinto…" },
  found: { en: "{count} of {total} functions", it: "{count} funzioni su {total}" },
  conventions: {
    en: "Units: mm, MPa, kN, kNm. N is positive in compression, M when it compresses the top. Any argument takes a range.",
    it: "Unità: mm, MPa, kN, kNm. N è positivo se di compressione, M se comprime il lembo superiore. Ogni argomento accetta un intervallo.",
  },
  example: { en: "Example", it: "Esempio" },
  table: { en: "a table of {rows} × {columns}", it: "una tabella di {rows} × {columns}" },
  arguments: TERMS.arguments,
  results: { en: "Results, chosen with out", it: "Risultati, da scegliere con out" },
  result: TERMS.result,
  main: { en: "default", it: "predefinito" },
  yes: { en: "TRUE", it: "VERO" },
  no: { en: "FALSE", it: "FALSO" },
} satisfies Record<string, Text>;

export const FAMILIES = {
  materials: { en: "Materials and bars", it: "Materiali e barre" },
  resistance: { en: "Bending and axial force", it: "Flessione e pressoflessione" },
  sections: { en: "Sections", it: "Sezioni" },
  service: { en: "Service: stresses, cracks, deflection", it: "Esercizio: tensioni, fessure, frecce" },
  beams: { en: "Shear, torsion and detailing", it: "Taglio, torsione e dettagli costruttivi" },
  actions: { en: "Actions and frames", it: "Azioni e telai" },
  footings: { en: "Footings and punching", it: "Plinti e punzonamento" },
  columns: { en: "Columns", it: "Pilastri" },
  loads: { en: "Force tables", it: "Tabelle di sollecitazioni" },
} satisfies Record<string, Text>;
