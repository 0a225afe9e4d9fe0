import type { Help } from "./entry";

const section = "Il testo di una sezione, come lo dà RC.SECTION; lunghezze in mm.";
const NEd = "Sforzo normale, kN, positivo se di compressione.";
const angle = "Direzione del momento, gradi: 0 è +Mx (compresso in alto), 90 è +My (compresso a destra).";

const COLUMN = "300x300 | bottom 3Ø16; top 3Ø16 | C25/30 | B450C";

export const COLUMNS_HELP: Help = {
  "RC.SEC.MCURV": {
    description: "Il diagramma momento–curvatura con NEd, da zero a rottura, in colonne curvatura (1/m) e M (kNm).",
    parameters: { section, NEd, angle },
    options: 'Testo come "hoops=Ø8/10", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "ductility", "curvatureU"; "all" mostra i passaggi.',
    example: [COLUMN, 400],
  },
  "RC.COL.SIZE": {
    description: "Area di calcestruzzo per il predimensionamento di un pilastro, in mm².",
    parameters: {
      NEd,
      fck: 'Calcestruzzo: fck in MPa, "C25/30" oppure "Rck 30".',
      fyk: 'Acciaio: fyk in MPa, o un tipo come "B450C".',
    },
    options: 'Testo come "seismic=B", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "side", "AsMin"; "all" mostra i passaggi.',
    example: [1200, "C25/30", "B450C"],
  },
  "RC.COL.MED": {
    description: "Momento di progetto di un pilastro in kNm, con imperfezione e secondo ordine.",
    parameters: {
      section,
      NEd,
      MEd: "Il maggiore dei momenti di estremità del primo ordine, kNm, positivo secondo angle.",
      l0: "Lunghezza libera di inflessione, mm.",
      M01: 'Il minore dei momenti di estremità, kNm: stesso segno di MEd in curvatura semplice. Vuoto o 0 vale MEd; uno zero vero è "0 kNm".',
      angle,
    },
    options: 'Testo come "phiEf=1.5; slender=model", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "lambda", "ratio", "ok"; "all" mostra i passaggi.',
    example: [COLUMN, 778, 14, 4000],
  },
  "RC.COL.RULES": {
    description: "Il massimo sfruttamento tra i dettagli costruttivi di un pilastro: verificati fino a 1.",
    parameters: { section, NEd, stirrups: 'Staffe, come "Ø8/20" o "Ø10/10 3br": Ø in mm, un passo sotto 50 in cm.' },
    options: 'Testo come "seismic=B", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "ok", "worst", "pitchMax"; "all" mostra i passaggi.',
    example: [COLUMN, 778, "Ø8/15"],
  },
};
