import { optionsLike, outLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { b, h, As, As1, fck, fyk, d1, section, NEd, MEd, MxEd, MyEd, angle } = TOOLTIPS;

const RECTANGLE = { b, h, As, As1, fck, fyk };

const BEAM = [300, 600, "2Ø14+2Ø16", "2Ø14", "C25/30", "B450C"];
const COLUMN = "400x700 | bottom 3Ø20; top 3Ø20; sides 1Ø20 | C25/30 | B450C";

export const RESISTANCE_HELP: Help = {
  "RC.MRD": {
    description: "Momento resistente MRd di una sezione rettangolare a NEd, in kNm, con il lembo superiore compresso.",
    parameters: { ...RECTANGLE, NEd, d1 },
    options: optionsLike("code=EC2; law=block"),
    out: outLike("x", "epsS", "MRdMin"),
    example: [...BEAM, 0],
  },
  "RC.CHECK": {
    description:
      "Sfruttamento di una sezione rettangolare a pressoflessione, sul raggio dall'origine: verificata fino a 1.",
    parameters: { ...RECTANGLE, NEd, MEd, d1 },
    options: optionsLike("eMin=code"),
    out: outLike("ok", "MRd", "ratioN"),
    example: [...BEAM, 500, 180],
  },
  "RC.DOMAIN": {
    description:
      "Il dominio N–M di una sezione rettangolare, in colonne N (kN) e M (kNm), chiuso e pronto per un grafico.",
    parameters: { ...RECTANGLE, d1 },
    options: optionsLike("points=51"),
    out: outLike("key", "NRdMax"),
    example: [...BEAM],
  },
  "RC.SEC.MRD": {
    description: "Momento resistente MRd di una sezione qualsiasi a NEd, in kNm, nella direzione del momento.",
    parameters: { section, NEd, angle },
    options: optionsLike("method=allowable"),
    out: outLike("Mx", "My", "axisAngle"),
    example: [COLUMN, 1300, 30],
  },
  "RC.SEC.CHECK": {
    description:
      "Sfruttamento di una sezione qualsiasi a pressoflessione deviata, sul dominio esatto: verificata fino a 1.",
    parameters: { section, NEd, MxEd, MyEd },
    options: optionsLike("method=exponent"),
    out: outLike("ok", "MRd", "ratioN"),
    example: [COLUMN, 1300, 300, 120],
  },
  "RC.SEC.DOMAIN": {
    description: "Il dominio N–M di una sezione qualsiasi per una direzione del momento, in colonne N (kN) e M (kNm).",
    parameters: { section, angle },
    options: optionsLike("method=allowable; scale=1.4"),
    out: outLike("key", "NRdMax"),
    example: [COLUMN],
  },
  "RC.SEC.MXMY": {
    description: "Il dominio Mx–My di una sezione qualsiasi a NEd, in colonne Mx e My in kNm, chiuso.",
    parameters: { section, NEd },
    options: optionsLike("points=73"),
    example: [COLUMN, 1300],
  },
};
