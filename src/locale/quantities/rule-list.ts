import type { Text } from "../language";

export const RULE_LIST_QUANTITIES = {
  ratio: { en: "Worst utilisation of the rules checked", it: "Sfruttamento massimo delle regole controllate" },
  worst: { en: "Governing rule", it: "Regola determinante" },
  ok: { en: "Every rule holds", it: "Tutte le regole sono rispettate" },
} satisfies Record<string, Text>;
