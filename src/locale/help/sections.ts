import { optionsLike, TOOLTIPS } from "./common";
import type { Help } from "./entry";

const { fck, fyk, section } = TOOLTIPS;

export const SECTIONS_HELP: Help = {
  "RC.SECTION": {
    description: "Descrive una sezione armata in una riga di testo, per le funzioni RC.SEC e RC.COL.",
    parameters: {
      shape:
        'In mm: "300x600", "cerchio 400", "anello 800/500", "T 300x600 ala 900x150", "cassone 600x800 parete 150", o un intervallo di vertici x, y e numero del contorno.',
      bars: 'Come "inf 4Ø20 a 40; sup 2Ø16; parete 1Ø14", "perimetro 8Ø16" o "cerchio 6Ø14", in mm al centro della barra; o un intervallo x, y, barra.',
      concrete: fck,
      steel: fyk,
    },
    options: `${optionsLike("code=EC2")} Restano nella sezione.`,
    example: ["300x600", "bottom 4Ø20 at 40; top 2Ø16 at 40", "C25/30", "B450C"],
  },
  "RC.SEC.PROPS": {
    description: "Area lorda Ac del calcestruzzo di una sezione, in mm², o un'altra sua proprietà.",
    parameters: { section },
    options: optionsLike("n=15"),
    out: 'Un altro risultato: "xG", "yG", "Ix", "Iy", "Ixy", "As", "rho", "Aid" o "Jid"; "all" mostra i passaggi.',
    example: ["T 300x600 flange 900x150 | bottom 4Ø20; top 4Ø12 | C25/30 | B450C"],
  },
  "RC.SEC.OUTLINE": {
    description: "Il contorno di una sezione in colonne x, y in mm, chiuso, per un grafico a dispersione.",
    parameters: { section },
    options: optionsLike("points=201"),
    out: '"bars" dà i centri delle barre; "outer" e "holes" danno una sezione cava in due serie.',
    example: ["circle 400 | circle 6Ø14 | C25/30 | B450C"],
  },
};
