import { optionsLike, outLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { fck, fyk } = TOOLTIPS;

const PAD = {
  B: "Lato B del plinto in mm.",
  L: "Lato L del plinto in mm.",
  H: "Altezza del plinto in mm.",
};
const COLUMN = {
  cB: "Lato del pilastro lungo B, in mm.",
  cL: "Lato del pilastro lungo L, in mm.",
};
const LOAD = {
  NEd: "Carico di progetto dal pilastro in kN, positivo di compressione, senza il peso del plinto.",
  MB: "Momento di progetto alla base che inclina il lato B, in kNm, di segno qualsiasi.",
  ML: "Momento di progetto alla base che inclina il lato L, in kNm, di segno qualsiasi.",
};
const STEEL = {
  As: 'Armatura inferiore in ciascuna direzione: un\'area in mm², barre come "9Ø14", o un passo come "Ø14/20".',
  d1: "Dalla base al centro delle barre in mm; 50 se omesso.",
};

export const FOOTINGS_HELP: Help = {
  "RC.FOOT.SIZE": {
    description:
      "Lato in mm del minimo plinto quadrato rigido per una pressione di progetto del terreno, compreso il peso proprio.",
    parameters: {
      NEd: LOAD.NEd,
      soil: 'Pressione di progetto del terreno in MPa, o con la sua unità: "3 kg/cm2", "300 kPa".',
      c: "Lato del pilastro in mm.",
    },
    options: optionsLike("selfWeight=no"),
    out: outLike("hMin", "weight"),
    example: [800, 0.3, 300],
  },
  "RC.FOOT.SOIL": {
    description:
      "Pressione massima sul terreno sotto un plinto rigido in MPa, con il peso proprio di progetto e la parzializzazione in una o due direzioni.",
    parameters: { ...PAD, ...LOAD },
    options: optionsLike("soil=0,3"),
    out: outLike("sigmaMin", "contact", "overturning", "ratio"),
    example: [1800, 1800, 400, 800, 40],
  },
  "RC.FOOT.TIE": {
    description: "Armatura inferiore necessaria lungo B in un plinto rigido, in mm², con lo schema tirante-puntone.",
    parameters: { ...PAD, ...COLUMN, fyk, ...LOAD, ...STEEL },
    options: optionsLike("stressFactor=0,85"),
    out: outLike("AsL", "F", "sigmaS", "ratio"),
    example: [1800, 1800, 400, 300, 300, "B450C", 800],
  },
  "RC.FOOT.PUNCH": {
    description:
      "Tasso di sfruttamento a punzonamento di un plinto senza armatura apposita, sul perimetro critico o a filo pilastro. Verificato fino a 1.",
    parameters: { ...PAD, ...COLUMN, fck, ...LOAD, ...STEEL },
    options: optionsLike("code=EC2"),
    out: outLike("VEd", "VRd", "a", "ok"),
    example: [1800, 1800, 500, 300, 300, "C25/30", 800, 40, null, "9Ø14"],
  },
  "RC.PUNCH": {
    description:
      "Tasso di sfruttamento a punzonamento di una soletta senza armatura apposita su un pilastro rettangolare. Verificato fino a 1.",
    parameters: {
      c1: "Lato del pilastro in mm; sul bordo, quello ortogonale al bordo.",
      c2: "L'altro lato del pilastro in mm.",
      d: "Altezza utile media della soletta in mm.",
      rho: "Rapporto di armatura tesa, √(ρx·ρy), come frazione: 0,008 per lo 0,8%.",
      fck,
      VEd: "Sforzo di punzonamento di progetto in kN, di segno qualsiasi.",
      beta: "Coefficiente di eccentricità; se omesso, 1,15 all'interno, 1,4 sul bordo, 1,5 d'angolo.",
    },
    options: optionsLike("position=edge"),
    out: outLike("vEd", "vRdc", "uOut", "Asw"),
    example: [400, 400, 250, 0.008, "C30/37", 600],
  },
};
