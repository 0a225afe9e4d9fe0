import type { Text } from "../language";

export const COLUMN = {
  name: { en: "Column", it: "Pilastro" },
  title: { en: "Column: axial force and bending", it: "Pilastro: verifica a pressoflessione" },
  summary: {
    en: "A table of loads with slenderness and second order, the N–M domain, the governing row and detailing.",
    it: "Tabella di combinazioni con snellezza e secondo ordine, dominio N–M, riga più gravosa e dettagli.",
  },
  exampleMember: { en: "Column 30x30, ground floor", it: "Pilastro 30x30, piano terra" },
  exampleBars: { en: "bottom 3Ø16 at 40; top 3Ø16 at 40", it: "inf 3Ø16 a 40; sup 3Ø16 a 40" },
  l0: { en: "Buckling length l0", it: "Lunghezza libera di inflessione l0" },
  loads: { en: "ULS loads and slenderness", it: "Combinazioni SLU e snellezza" },
  loadsNote: {
    en: "N > 0 is compression. M02 is the greater end moment, M01 the lesser, of opposite sign in double curvature; blank or 0 means equal ends. MEd adds imperfection and second order. Shear and biaxial bending are not checked.",
    it: "N > 0 di compressione. M02 è il momento d'estremità maggiore, M01 il minore, di segno opposto con doppia curvatura; vuoto o 0 vale M02. MEd include imperfezioni e secondo ordine. Non si verificano taglio e flessione deviata.",
  },
  resistance: { en: "Axial force and bending, worst load", it: "Pressoflessione, caso più gravoso" },
  chartNote: {
    en: "The points are (NEd, MEd). The check also covers the direction at right angles, so a point inside can still fail.",
    it: "I punti sono (NEd; MEd). La verifica copre anche la direzione ortogonale: un punto interno può non essere verificato.",
  },
} as const satisfies Record<string, Text>;
