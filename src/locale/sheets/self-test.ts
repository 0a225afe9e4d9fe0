import type { Text } from "../language";

export const SELF_TEST = {
  name: { en: "RC self-test", it: "Autotest RC" },
  title: { en: "RC for Excel self-test", it: "Autotest di RC per Excel" },
  purpose: {
    en: "A scratch sheet: delete it when you are done. The one #N/A to the right of the page is there on purpose.",
    it: "Foglio di prova: alla fine si può eliminare. L'unico #N/D, a destra della pagina, è voluto.",
  },
  automatic: {
    en: "Worked examples, and how Excel treats the functions",
    it: "Esempi svolti e comportamento di Excel",
  },
  byEye: { en: "What only you can see", it: "Da controllare a vista" },
  computed: { en: "Computed", it: "Calcolato" },
  expected: { en: "Expected", it: "Atteso" },
  gridTitle: { en: "Grid", it: "Griglia" },
  errorTitle: { en: "With error", it: "Con errore" },
  passedCount: { en: "Checks passed", it: "Prove superate" },
  notLoaded: {
    en: "Excel does not know the RC functions: close and reopen it, then try again.",
    it: "Excel non riconosce le funzioni RC: chiuderlo, riaprirlo e riprovare.",
  },

  blanks: { en: "Blank cells stand for the defaults", it: "Le celle vuote valgono come valori predefiniti" },
  blankRefused: {
    en: "A blank width gives #VALUE! (error type 3)",
    it: "Una base vuota dà #VALORE! (errore di tipo 3)",
  },
  blanksInRange: { en: "Blanks in a range of options are skipped", it: "Le celle vuote tra le opzioni sono ignorate" },
  skipped: { en: "Skipped arguments stand for the defaults", it: "Gli argomenti omessi valgono come predefiniti" },
  noAnswer: {
    en: "A load beyond capacity gives #N/A (error type 7)",
    it: "Un carico eccessivo dà #N/D (errore di tipo 7)",
  },
  upstreamError: { en: "An error in an argument stays an error", it: "Un errore in un argomento resta un errore" },
  units: { en: "Text with units and a decimal comma", it: "Testo con unità di misura e virgola decimale" },
  joinedNumber: { en: "A decimal number joined into the options", it: "Un numero decimale concatenato alle opzioni" },
  chain: { en: "One RC cell feeds another", it: "Una cella RC ne alimenta un'altra" },
  spill: { en: "RC.DOMAIN spills 101 rows of two numbers", it: "RC.DOMAIN si espande su 101 righe di due numeri" },
  grid: { en: "A row and a column give a grid", it: "Una riga e una colonna danno una griglia" },
  errorInSpill: { en: "One bad row of three leaves two results", it: "Una riga errata su tre lascia due risultati" },
  nested: { en: "An Excel function reads an RC table", it: "Una funzione di Excel legge una tabella RC" },
  errorInRange: { en: "An error inside a range stays an error", it: "Un errore in un intervallo resta un errore" },
  merged: { en: "A merged cell reads an RC table", it: "Una cella unita legge una tabella RC" },
  nestedRow: { en: "One RC call passes a row to another", it: "Una funzione RC passa una riga a un'altra" },
  text: { en: "Text that looks like a date stays as written", it: "Un testo che sembra una data resta com'è" },
} as const satisfies Record<string, Text>;

export const BY_EYE: readonly Text[] = [
  {
    en: "Does the chart on the self-test sheet show one closed curve, from about −630 to 3180 kN?",
    it: "Il grafico del foglio di prova mostra una sola curva chiusa, da circa −630 a 3180 kN?",
  },
  {
    en: "Are the verdicts coloured? Does the cell EC2, to the right of the page, list four codes, one to a line?",
    it: "Gli esiti sono colorati? La cella EC2, a destra della pagina, elenca quattro norme, una per riga?",
  },
  {
    en: "Type =RC. in an empty cell. Does Excel list the functions, each with its description?",
    it: "Digitare =RC. in una cella vuota. Excel elenca le funzioni, ciascuna con la sua descrizione?",
  },
  {
    en: "Select the #N/A to the right of the page and point at its warning sign. Does the message name NEd?",
    it: "Selezionare il #N/D a destra della pagina e puntare sul segnale di avviso. Il messaggio nomina NEd?",
  },
  {
    en: 'Make a table (Insert > Table) and type =RC.AREA("2Ø14") in it. Does it show 307.9, and not #SPILL!?',
    it: 'Creare una tabella (Inserisci > Tabella) e digitarvi =RC.AREA("2Ø14"). Compare 307,9 e non #ESPANSIONE!?',
  },
  {
    en: "Turn on the R1C1 reference style in Excel's options and enter an RC formula again. Does it still compute?",
    it: "Attivare lo stile di riferimento R1C1 nelle opzioni di Excel e reinserire una formula RC. Viene ancora calcolata?",
  },
  {
    en: "Save, close and reopen the workbook. Are the formulas intact, with no #NAME? or _xldudf_? If not, attach a file that holds this sheet alone.",
    it: "Salvare, chiudere e riaprire la cartella. Le formule sono intatte, senza #NOME? né _xldudf_? Se no, allegare un file con questo solo foglio.",
  },
];
