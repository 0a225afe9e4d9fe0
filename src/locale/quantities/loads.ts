import type { Text } from "../language";
import { COMMON_QUANTITIES } from "./common";

export const LOAD_QUANTITIES = {
  loads: { en: "Columns label, N, Mx, My, Vy, Vx, T", it: "Colonne etichetta, N, Mx, My, Vy, Vx, T" },
  label: { en: "Name of the load", it: "Nome del carico" },
  N: COMMON_QUANTITIES.N,
  Mx: { en: "Moment about x", it: "Momento attorno a x" },
  My: { en: "Moment about y", it: "Momento attorno a y" },
  Vy: { en: "Shear along y", it: "Taglio lungo y" },
  Vx: { en: "Shear along x", it: "Taglio lungo x" },
  T: { en: "Torsion", it: "Momento torcente" },
  envelope: { en: "TRUE on a Max or Min row", it: "VERO su una riga Max o Min" },
} satisfies Record<string, Text>;

export const AXIAL_SIGNS = {
  compression: {
    en: "Axial force, read as positive in compression",
    it: "Sforzo normale, letto positivo a compressione",
  },
  tension: { en: "Axial force, read as positive in tension", it: "Sforzo normale, letto positivo a trazione" },
} satisfies Record<string, Text>;
