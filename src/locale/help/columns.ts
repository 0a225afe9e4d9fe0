import { optionsLike, outLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { fck, fyk, section, NEd, angle } = TOOLTIPS;

const COLUMN = "300x300 | bottom 3Ø16; top 3Ø16 | C25/30 | B450C";

export const COLUMNS_HELP: Help = {
  "RC.SEC.MCURV": {
    description: "Il diagramma momento–curvatura con NEd, da zero a rottura, in colonne curvatura (1/m) e M (kNm).",
    parameters: { section, NEd, angle },
    options: optionsLike("hoops=Ø8/10"),
    out: outLike("ductility", "curvatureU"),
    example: [COLUMN, 400],
  },
  "RC.COL.SIZE": {
    description: "Area di calcestruzzo per il predimensionamento di un pilastro, in mm².",
    parameters: {
      NEd,
      fck,
      fyk,
    },
    options: optionsLike("seismic=B"),
    out: outLike("side", "AsMin"),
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
    options: optionsLike("phiEf=1.5; slender=model"),
    out: outLike("lambda", "ratio", "ok"),
    example: [COLUMN, 778, 14, 4000],
  },
  "RC.COL.RULES": {
    description: "Il massimo sfruttamento tra i dettagli costruttivi di un pilastro: verificati fino a 1.",
    parameters: { section, NEd, stirrups: 'Staffe, come "Ø8/20" o "Ø10/10 3br": Ø in mm, un passo sotto 50 in cm.' },
    options: optionsLike("seismic=B"),
    out: outLike("ok", "worst", "pitchMax"),
    example: [COLUMN, 778, "Ø8/15"],
  },
};
