import type { Text } from "../language";
import { TERMS } from "../terms";

export const SETTINGS = {
  heading: { en: "Settings (blank: the code's value)", it: "Impostazioni (vuoto: valore di norma)" },
  other: { en: "Other options (key=value; …)", it: "Altre opzioni (chiave=valore; …)" },
  inForce: { en: "Options in force", it: "Opzioni in uso" },

  code: TERMS.code,
  alphaCc: { en: "Long-term factor αcc", it: "Coeff. di lunga durata αcc" },
  gammaC: { en: "Partial factor γc", it: "Coeff. parziale γc" },
  gammaS: { en: "Partial factor γs", it: "Coeff. parziale γs" },
  law: { en: "Concrete law", it: "Legame del calcestruzzo" },
  exposure: { en: "Exposure class", it: "Classe di esposizione" },
  seismic: { en: "Ductility class", it: "Classe di duttilità" },
  zone: { en: "Zone, if seismic", it: "Zona, se sismica" },
  shearCode: { en: "Code for shear, if another", it: "Norma per il taglio, se diversa" },
  cot: { en: "Strut cot θ (blank: the best)", it: "cot θ dei puntoni (vuoto: ottimale)" },
  category: { en: "Category of the variable load", it: "Categoria del carico variabile" },
  trim: { en: "Trim the support moments", it: "Spuntamento dei momenti" },
  slender: { en: "Second-order method", it: "Metodo per il secondo ordine" },
  phiEf: { en: "Effective creep φef", it: "Viscosità efficace φef" },
  selfWeight: { en: "Add the pad's own weight", it: "Aggiungi il peso del plinto" },
  stressFactor: { en: "Share of fyd in the bars", it: "Frazione di fyd nelle barre" },

  // Values, as the options read them.
  yes: TERMS.yes,
  bilinear: { en: "bilinear", it: "bilineare" },
  block: { en: "block", it: "blocco" },
  critical: { en: "critical", it: "critica" },
  span: { en: "span", it: "campata" },
  nominal: { en: "nominal", it: "curvatura" },
  model: { en: "model", it: "modello" },
} as const satisfies Record<string, Text>;
