import type { Text } from "../language";
import { TERMS } from "../terms";

export const COMMON = {
  product: { en: "RC for Excel", it: "RC per Excel" },
  views: { en: "Views", it: "Viste" },
  insert: { en: "Insert", it: "Inserisci" },
  where: { en: "Where to insert", it: "Dove inserire" },
  undo: { en: "Undo", it: "Annulla" },
  cancel: { en: "Cancel", it: "Annulla" },
  close: { en: "Close the message", it: "Chiudi il messaggio" },
  working: { en: "Working in the workbook…", it: "Operazione in corso…" },
  onNewSheet: { en: "Written on the new sheet “{sheet}”.", it: "Inserito nel nuovo foglio «{sheet}»." },
  atSelection: { en: "Written at {cell} on “{sheet}”.", it: "Inserito in {cell} nel foglio «{sheet}»." },
  overwriteTitle: { en: "Overwrite filled cells?", it: "Sovrascrivere le celle?" },
  overwriteQuestion: {
    en: "Inserting here would replace what is in {cells}. Excel may not be able to undo it.",
    it: "Inserendo qui si perde il contenuto di {cells}. L'operazione potrebbe non essere annullabile.",
  },
  overwrite: { en: "Overwrite", it: "Sovrascrivi" },
  leftBehind: {
    en: "The writing failed and could not be taken back: check {place}. {detail}",
    it: "La scrittura non è riuscita e non è stato possibile annullarla: controlla {place}. {detail}",
  },
  broken: {
    en: "This view has failed, and your data is unchanged. Please report this: {detail}",
    it: "Questa vista si è interrotta; i dati sono invariati. Segnala questo errore: {detail}",
  },
} satisfies Record<string, Text>;

export const VIEWS = {
  section: TERMS.section,
  table: { en: "Table", it: "Tabella" },
  templates: { en: "Templates", it: "Modelli" },
  report: TERMS.report,
  functions: { en: "Functions", it: "Funzioni" },
  selfTest: { en: "Self-test", it: "Autotest" },
} satisfies Record<string, Text>;

export const TARGETS = {
  sheet: { en: "New sheet", it: "Nuovo foglio" },
  selection: { en: "At selection", it: "Cella attiva" },
} satisfies Record<string, Text>;

/** By `WorkbookFault`. */
export const FAULTS = {
  occupied: {
    en: "The cells {detail} are not free. Nothing was written: choose another place or a new sheet.",
    it: "Le celle {detail} non sono libere. Non è stato scritto nulla: scegli un'altra posizione o un nuovo foglio.",
  },
  protected: {
    en: "The sheet or the workbook is protected. Nothing was written: unprotect it from the Review tab and try again.",
    it: "Il foglio o la cartella di lavoro sono protetti. Non è stato scritto nulla: rimuovi la protezione dalla scheda Revisione e riprova.",
  },
  editing: {
    en: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
    it: "Una cella è in modifica. Premi Invio o Esc nel foglio, poi riprova.",
  },
  tooLarge: {
    en: "That is more than Excel takes at once. Nothing was changed: try with fewer cells.",
    it: "Sono troppi dati per una sola operazione di Excel. Nulla è stato modificato: riprova con meno celle.",
  },
  offSheet: {
    en: "It would run past the edge of the sheet. Nothing was written: select a cell further up or to the left.",
    it: "Si uscirebbe dal bordo del foglio. Non è stato scritto nulla: seleziona una cella più in alto o più a sinistra.",
  },
  failed: {
    en: "The operation did not succeed: {detail}",
    it: "L'operazione non è riuscita: {detail}",
  },
} satisfies Record<string, Text>;
