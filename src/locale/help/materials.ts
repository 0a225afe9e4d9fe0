import { optionsLike, outLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { fck, fyk } = TOOLTIPS;

export const MATERIALS_HELP: Help = {
  "RC.CONCRETE": {
    description: "Resistenza di progetto fcd di un calcestruzzo, in MPa, o un'altra sua proprietà.",
    parameters: { concrete: fck },
    options: optionsLike("code=EC2"),
    out: outLike("Ecm", "fctm"),
    example: ["C25/30"],
  },
  "RC.STEEL": {
    description: "Tensione di snervamento di progetto fyd di un acciaio, in MPa, o un'altra sua proprietà.",
    parameters: { steel: fyk },
    options: optionsLike("code=EC2"),
    out: outLike("epsYd"),
    example: ["B450C"],
  },
  "RC.AREA": {
    description: "Area delle barre in mm², o in mm² al metro per un passo.",
    parameters: { bars: 'Barre come "2Ø14+2Ø16" o "Ø12/20": diametri in mm, un passo sotto 50 in cm.' },
    options: optionsLike("lang=it"),
    out: 'Un altro risultato: "count" o "phiEq"; "all" mostra i passaggi.',
    example: ["2Ø14+2Ø16"],
  },
};
