import type { Text } from "../language";

/** Descriptions that several families use. */
export const COMMON_QUANTITIES = {
  N: { en: "Axial force", it: "Sforzo normale" },
  d: { en: "Effective depth", it: "Altezza utile" },
  x: { en: "Depth of the neutral axis", it: "Profondità dell'asse neutro" },
  As: { en: "Total steel area", it: "Area totale di armatura" },
  sigmaC: { en: "Greatest stress in the concrete", it: "Tensione massima nel calcestruzzo" },
  count: { en: "Number of bars", it: "Numero di barre" },
  ratio: { en: "Utilisation", it: "Tasso di sfruttamento" },
  ok: { en: "Check passed", it: "Verifica soddisfatta" },
} satisfies Record<string, Text>;
