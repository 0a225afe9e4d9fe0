import { optionsLike } from "./common";
import type { Help } from "./entry";

export const LOADS_HELP: Help = {
  "RC.LOADS": {
    description:
      "Legge una tabella di sollecitazioni incollata (SAP2000, ETABS, Midas o propria) nelle colonne etichetta, N, Mx, My, Vy, Vx, T, in kN e kNm, N positivo a compressione.",
    parameters: {
      table:
        "La tabella con intestazione e unità. P e Axial sono positivi a trazione, N e NEd a compressione; senza unità, kN e kNm.",
    },
    options: optionsLike("tableSign=trazione", "decimal=punto"),
    out: 'Una colonna, come "N", o una riga di colonne; "all" mostra come è stata letta l\'intestazione.',
    example: [
      [
        ["Comb", "NEd [kN]", "Mx [kNm]", "My [kNm]"],
        ["SLU 1", 780, 140, -45],
        ["SLU 2", 520, -95, 30],
      ],
    ],
  },
};
