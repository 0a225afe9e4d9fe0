import type { Help } from "./entry";

const RECTANGLE = {
  b: "Base, mm.",
  h: "Altezza, mm.",
  As: 'Armatura inferiore: mm², o barre come "2Ø14+2Ø16" o "Ø12/20".',
  As1: 'Armatura superiore: mm², o barre come "2Ø14"; 0 se assente.',
  fck: 'Calcestruzzo: fck in MPa, "C25/30" oppure "Rck 30".',
  fyk: 'Acciaio: fyk in MPa, o un tipo come "B450C".',
};
const NEd = "Sforzo normale, kN, positivo se di compressione.";
const MEd = "Momento, kNm, positivo se comprime il lembo superiore.";
const d1 = "Dal lembo al centro delle barre, mm; 40 se omesso. Non è il ricoprimento netto.";
const section = "Il testo di una sezione, come lo dà RC.SECTION; lunghezze in mm.";
const angle = "Direzione del momento, gradi: 0 è +Mx (compresso in alto), 90 è +My (compresso a destra).";
const MxEd = "Momento attorno a x, kNm, positivo se comprime il lembo superiore.";
const MyEd = "Momento attorno a y, kNm, positivo se comprime il lembo destro.";

const BEAM = [300, 600, "2Ø14+2Ø16", "2Ø14", "C25/30", "B450C"];
const COLUMN = "400x700 | bottom 3Ø20; top 3Ø20; sides 1Ø20 | C25/30 | B450C";

export const RESISTANCE_HELP: Help = {
  "RC.MRD": {
    description: "Momento resistente MRd di una sezione rettangolare a NEd, in kNm, con il lembo superiore compresso.",
    parameters: { ...RECTANGLE, NEd, d1 },
    options: 'Testo come "code=EC2; law=block", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "x", "epsS", "MRdMin"; "all" mostra i passaggi.',
    example: [...BEAM, 0],
  },
  "RC.CHECK": {
    description:
      "Sfruttamento di una sezione rettangolare a pressoflessione, sul raggio dall'origine: verificata fino a 1.",
    parameters: { ...RECTANGLE, NEd, MEd, d1 },
    options: 'Testo come "eMin=code", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "ok", "MRd", "ratioN"; "all" mostra i passaggi.',
    example: [...BEAM, 500, 180],
  },
  "RC.DOMAIN": {
    description:
      "Il dominio N–M di una sezione rettangolare, in colonne N (kN) e M (kNm), chiuso e pronto per un grafico.",
    parameters: { ...RECTANGLE, d1 },
    options: 'Testo come "points=51", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "key", "NRdMax"; "all" mostra i passaggi.',
    example: [...BEAM],
  },
  "RC.SEC.MRD": {
    description: "Momento resistente MRd di una sezione qualsiasi a NEd, in kNm, nella direzione del momento.",
    parameters: { section, NEd, angle },
    options: 'Testo come "method=allowable", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "Mx", "My", "axisAngle"; "all" mostra i passaggi.',
    example: [COLUMN, 1300, 30],
  },
  "RC.SEC.CHECK": {
    description:
      "Sfruttamento di una sezione qualsiasi a pressoflessione deviata, sul dominio esatto: verificata fino a 1.",
    parameters: { section, NEd, MxEd, MyEd },
    options: 'Testo come "method=exponent", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "ok", "MRd", "ratioN"; "all" mostra i passaggi.',
    example: [COLUMN, 1300, 300, 120],
  },
  "RC.SEC.DOMAIN": {
    description: "Il dominio N–M di una sezione qualsiasi per una direzione del momento, in colonne N (kN) e M (kNm).",
    parameters: { section, angle },
    options: 'Testo come "method=allowable; scale=1.4", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "key", "NRdMax"; "all" mostra i passaggi.',
    example: [COLUMN],
  },
  "RC.SEC.MXMY": {
    description: "Il dominio Mx–My di una sezione qualsiasi a NEd, in colonne Mx e My in kNm, chiuso.",
    parameters: { section, NEd },
    options: 'Testo come "points=73", o un intervallo di chiavi e valori.',
    example: [COLUMN, 1300],
  },
};
