import type { Text } from "../language";

export const DETAILS = {
  governing: { en: "Governing loads", it: "Combinazioni più gravose" },
  all: { en: "Every load", it: "Tutte le combinazioni" },
} satisfies Record<string, Text>;

export const VIEW_WORDS = {
  contents: { en: "Contents", it: "Contenuto" },
  detail: { en: "Full working for", it: "Calcolo per esteso per" },
  hint: {
    en: "Data, drawing, plots and a table of all the loads; then clause, formula, numbers and result of each step.",
    it: "Dati, disegno, grafici e tabella di tutte le combinazioni; poi riferimento, formula, valori e risultato di ogni passaggio.",
  },
  word: { en: "Word file", it: "File Word" },
  copy: { en: "Copy", it: "Copia" },
  sheet: { en: "Values sheet", it: "Foglio di valori" },
  noDownloads: {
    en: "This Excel does not let the pane save files: copy the report and paste it into Word.",
    it: "Questa versione di Excel non permette al riquadro di salvare file: copia la relazione e incollala in Word.",
  },
  downloaded: {
    en: "“{name}” was sent to your downloads. If it does not arrive, use Copy.",
    it: "«{name}» è stato inviato ai download. Se non arriva, usa Copia.",
  },
  copied: { en: "Copied. Paste it into Word.", it: "Relazione copiata. Incollala in Word." },
  copyByHand: {
    en: "The clipboard is blocked. The report is selected: press Ctrl+C or ⌘C.",
    it: "Gli appunti sono bloccati. La relazione è selezionata: premi Ctrl+C o ⌘C.",
  },
  toCopy: { en: "Report to copy", it: "Relazione da copiare" },
} satisfies Record<string, Text>;
