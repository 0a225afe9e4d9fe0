import type { Text } from "../language";

export const TEMPLATE_WORDS = {
  introduction: {
    en: "Each template opens on a new sheet with a worked example. Change the marked cells and the rest follows. It prints on A4.",
    it: "Ogni modello si apre in un nuovo foglio con un esempio svolto: cambia le celle evidenziate e il resto si aggiorna. Si stampa in A4.",
  },
  insertNamed: { en: "Insert: {title}", it: "Inserisci: {title}" },
} satisfies Record<string, Text>;
