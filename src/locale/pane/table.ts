import type { Text } from "../language";
import { TERMS } from "../terms";

export const TABLE_WORDS = {
  source: { en: "Check a force table", it: "Verifica una tabella di sollecitazioni" },
  introduction: {
    en: "From SAP2000, ETABS, Midas or your own, with its header row. Every row is checked in axial force and bending at the ULS, on the section of the Section tab.",
    it: "Esportata da SAP2000, ETABS o Midas, oppure tua, con la riga d'intestazione. Ogni riga è verificata a pressoflessione allo SLU con i dati della scheda Sezione.",
  },
  fromSelection: { en: "Read the selection", it: "Leggi la selezione" },
  fromFile: { en: "Open a CSV file…", it: "Apri un file CSV…" },
  paste: { en: "Or paste it here", it: "Oppure incollala qui" },
  pasted: { en: "pasted text", it: "testo incollato" },
  emptySelection: {
    en: "Select the whole table, with its header row, then try again.",
    it: "Seleziona tutta la tabella, con la riga d'intestazione, poi riprova.",
  },
  fileTooLarge: { en: "The file is past the limit of {most} MB.", it: "Il file supera il limite di {most} MB." },
  understood: { en: "What was understood", it: "Come è stata letta" },
  rowsFrom: { en: "Source: {source}. Rows: {count}.", it: "Origine: {source}. Righe: {count}." },
  columns: { en: "Columns", it: "Colonne" },
  heading: { en: "In the table", it: "Nella tabella" },
  readAs: { en: "Read as", it: "Letta come" },
  unit: TERMS.unit,
  assumed: { en: "{unit} (assumed)", it: "{unit} (presunta)" },
  label: { en: "name", it: "nome" },
  unchecked: { en: "{force}, not checked", it: "{force}, non verificato" },
  ignored: { en: "Not used: {headings}.", it: "Non usate: {headings}." },
  sign: { en: "In the table, N is positive in", it: "Nella tabella, N è positivo se di" },
  momentSigns: {
    en: "Moments keep their sign: Mx > 0 compresses the top, My > 0 the right. Mind this if the section is not symmetric.",
    it: "I momenti mantengono il segno: Mx > 0 comprime il lembo superiore, My > 0 il destro. Controllalo se la sezione non è simmetrica.",
  },
  choose: { en: "Choose…", it: "Scegli…" },
  chooseSign: {
    en: "The headings do not tell the sign of N: choose it below.",
    it: "L'intestazione non indica il segno di N: sceglilo qui sotto.",
  },
  decimal: { en: "Decimal mark, for numbers such as 1.250", it: "Separatore decimale, per numeri come 1.250" },
  signNote: {
    en: "In the source, N is positive in {sign}.",
    it: "Nella tabella di origine N è positivo se di {sign}.",
  },
  missing: { en: "No column for {forces}: taken as zero.", it: "Nessuna colonna per {forces}: si assume zero." },
  envelopes: {
    en: "Envelope rows (Max, Min): {count}. Their forces are not concurrent: check the single combinations instead.",
    it: "Righe di inviluppo (Max, Min): {count}. Le loro sollecitazioni non sono concomitanti: verifica le singole combinazioni.",
  },
  unreadable: {
    en: "Rows that cannot be read: {count} (no. {rows}). They will show as errors, never as zero.",
    it: "Righe non leggibili: {count} (n. {rows}). Compariranno come errori, mai come zero.",
  },
  emptyForces: {
    en: "Rows with an empty force, taken as zero: {count} (no. {rows}).",
    it: "Righe con una sollecitazione vuota, assunta nulla: {count} (n. {rows}).",
  },
  check: TERMS.check,
  allPass: {
    en: "Every row passes in axial force and bending. Governing: {label} ({ratio}).",
    it: "Tutte le righe sono verificate a pressoflessione. La più gravosa: {label} ({ratio}).",
  },
  someFail: {
    en: "Rows that fail: {count}. Governing: {label} ({ratio}).",
    it: "Righe non verificate: {count}. La più gravosa: {label} ({ratio}).",
  },
  someOpen: { en: "Rows with no result: {count}. {advice}", it: "Righe senza esito: {count}. {advice}" },
  worstRows: { en: "Worst rows (kN, kNm; compression +)", it: "Righe più gravose (kN, kNm; compressione +)" },
  name: { en: "Name", it: "Nome" },
  ratio: { en: "Ed/Rd", it: "Ed/Rd" },
  noTable: { en: "Read a table first.", it: "Leggi prima una tabella." },
} satisfies Record<string, Text>;

export const DECIMAL_MARKS = {
  point: { en: "point", it: "punto" },
  comma: { en: "comma", it: "virgola" },
} satisfies Record<string, Text>;

export const SIGNS = {
  compression: { en: "compression", it: "compressione" },
  tension: { en: "tension", it: "trazione" },
} satisfies Record<string, Text>;
