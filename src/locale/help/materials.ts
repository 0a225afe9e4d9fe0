import type { Help } from "./entry";

export const MATERIALS_HELP: Help = {
  "RC.CONCRETE": {
    description: "Resistenza di progetto fcd di un calcestruzzo, in MPa, o un'altra sua proprietà.",
    parameters: { concrete: 'fck in MPa, una classe come "C25/30", oppure "Rck 30".' },
    options: 'Testo come "code=EC2", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "Ecm" o "fctm"; "all" mostra i passaggi.',
    example: ["C25/30"],
  },
  "RC.STEEL": {
    description: "Tensione di snervamento di progetto fyd di un acciaio, in MPa, o un'altra sua proprietà.",
    parameters: { steel: 'fyk in MPa, o un tipo come "B450C" o "FeB44k".' },
    options: 'Testo come "code=EC2", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato, come "epsYd"; "all" mostra i passaggi.',
    example: ["B450C"],
  },
  "RC.AREA": {
    description: "Area delle barre in mm², o in mm² al metro per un passo.",
    parameters: { bars: 'Barre come "2Ø14+2Ø16" o "Ø12/20": diametri in mm, un passo sotto 50 in cm.' },
    options: 'Testo come "lang=it", o un intervallo di chiavi e valori.',
    out: 'Un altro risultato: "count" o "phiEq"; "all" mostra i passaggi.',
    example: ["2Ø14+2Ø16"],
  },
};
