import { optionsLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { fck } = TOOLTIPS;

export const ACTIONS_HELP: Help = {
  "RC.COMBO": {
    description:
      "Massimo valore combinato di azioni permanenti e variabili, nella loro unità. Ogni azione variabile è a turno quella dominante.",
    parameters: {
      G1: "Permanente strutturale, caratteristico: un carico o un effetto in kN e m, con il suo segno.",
      G2: "Permanente non strutturale, nella stessa unità.",
      Q: "Azioni variabili che possono agire insieme, nella stessa unità: un valore o un elenco.",
      category:
        'Una per tutte le Q, o una per ciascuna: da "A" (predefinita) a "K", "uffici", "vento", "neve", "neve>1000", "termica".',
    },
    options: optionsLike("combination=qp; psi2=0,2"),
    out: 'Un altro risultato: "min" o "leading"; "all" mostra i passaggi.',
    example: [10, 5, 8, "B"],
  },
  "RC.FRAME": {
    description:
      "Inviluppo di una trave continua o di un telaio monopiano a nodi fissi su tutte le disposizioni di carico: colonne x (mm), Mmin, Mmax (kNm, positivi se tendono le fibre inferiori), Vmin, Vmax (kN).",
    parameters: {
      spans: "Le luci tra gli assi degli appoggi in mm, in riga o in colonna.",
      beam: 'Forma della trave, come "300x500" in mm: una, o una per campata.',
      G1: "Permanente strutturale in kN/m, caratteristico, positivo verso il basso: uno, o uno per campata. Il peso proprio della trave viene aggiunto.",
      G2: "Permanente non strutturale in kN/m, positivo verso il basso: uno, o uno per campata.",
      Q: "Carico variabile in kN/m, positivo verso il basso: uno, o uno per campata.",
      columns:
        'Forma dei pilastri, come "300x400" in mm con il secondo lato nel piano del telaio: una, o una per appoggio. Vuoto è un appoggio semplice.',
      height: "Altezza dei pilastri in mm, dall'incastro al piede all'asse della trave: una, o una per appoggio.",
      P: "Carico permanente in testa ai pilastri in kN, caratteristico, positivo verso il basso: uno, o uno per appoggio.",
    },
    options: optionsLike("delta=0,85; trim=yes; shift=400", "combination=rara"),
    out: 'Per campata: "Mleft", "Mright", "Mspan", "Vleft", "Vright". Per appoggio: "N", "MwithN", "Mcol", "NwithM". "all" mostra i passaggi.',
    example: [[[4000, 6000]], "300x500", 20, 8, 10],
  },
  "RC.MTRIM": {
    description: "Momento all'appoggio in kNm, spuntato di V·a/4 per la larghezza dell'appoggio, al più del 15%.",
    parameters: {
      M: "Momento in asse all'appoggio in kNm. Il segno resta.",
      V: "Il minore dei tagli associati a M, in kN, di segno qualsiasi.",
      a: "Larghezza dell'appoggio in mm.",
    },
    example: [-190, 115, 300],
  },
  "RC.REDIST": {
    description:
      "Il minimo coefficiente di ridistribuzione δ ammesso dalla norma: momento ridistribuito su momento elastico. 1 vuol dire nessuna ridistribuzione.",
    parameters: {
      xd: "Profondità dell'asse neutro su altezza utile, allo SLU dopo la ridistribuzione.",
      fck,
    },
    options: optionsLike("code=EC2; steel=B500A"),
    out: 'Un altro risultato: "deltaRotation" o "deltaMin"; "all" mostra i passaggi.',
    example: [0.3, "C25/30"],
  },
};
