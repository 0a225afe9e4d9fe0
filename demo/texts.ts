import type { Text } from "../src/locale/language";

/** In `notice` and `hint`, what stands between backticks is shown as typed. */
export const TEXTS = {
  product: { en: "RC for Excel", it: "RC per Excel" },
  notice: {
    en: "A stand-in for Excel, with the same functions and pane; it saves nothing. Here arguments are separated by `,` where Italian Excel takes `;` and decimals take a point.",
    it: "Un sostituto di Excel, con le stesse funzioni e lo stesso riquadro; non salva nulla. Qui gli argomenti si separano con `,` anziché con `;` come in Excel italiano, e i decimali vogliono il punto.",
  },
  switches: { en: "Language and theme", it: "Lingua e tema" },
  dark: { en: "Dark theme", it: "Tema scuro" },
  light: { en: "Light theme", it: "Tema chiaro" },
  pane: { en: "Task pane", it: "Riquadro attività" },
  hint: {
    en: 'Type in a cell: `=RC.MRD(300, 600, "2Ø14+2Ø16", "2Ø14", 25, 450, 0)`. Select an error to read its message here.',
    it: 'Scrivi in una cella: `=RC.MRD(300, 600, "2Ø14+2Ø16", "2Ø14", 25, 450, 0)`. Seleziona un errore per leggerne qui il messaggio.',
  },
  errorInArgument: {
    en: "An argument holds this error: select the cell that it comes from.",
    it: "Un argomento contiene questo errore: seleziona la cella da cui proviene.",
  },
  tooManyArguments: { en: "Too many arguments.", it: "Troppi argomenti." },
  semicolons: {
    en: "This spreadsheet takes commas between arguments, not semicolons.",
    it: "In questo foglio gli argomenti si separano con la virgola, non con il punto e virgola.",
  },
  notStarted: { en: "The spreadsheet could not start:", it: "Impossibile avviare il foglio di calcolo:" },
} satisfies Record<string, Text>;
