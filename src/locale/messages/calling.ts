import type { CallingProblem } from "../../functions/calling/problems";
import type { Text } from "../language";

export const CALLING_MESSAGES: Record<CallingProblem, Text> = {
  blank: {
    en: "is required. Give a value other than blank or 0.",
    it: "è obbligatorio. Indicare un valore non vuoto né 0.",
  },
  lengthLikeCentimetres: {
    en: '{length:mm} is very short for a section {depth:mm} deep. Write the unit: "{length} cm" or "{length} mm".',
    it: `{length:mm} sono molto pochi per una sezione alta {depth:mm}. Scrivere l'unità: "{length} cm" oppure "{length} mm".`,
  },
  notAValue: {
    en: "holds a data type or another object. Give a plain number or text.",
    it: "contiene un tipo di dati o un altro oggetto. Indicare un semplice numero o testo.",
  },
  upstreamError: {
    en: "the cell it reads holds an error. Mend that cell first.",
    it: "la cella letta contiene un errore. Correggere prima quella.",
  },
  textTooLong: { en: "the limit is {most} characters.", it: "il limite è di {most} caratteri." },
  rangeTooLarge: {
    en: "a range of {rows}×{columns} is past the limit of {most} cells. Select only the filled cells.",
    it: "un intervallo di {rows}×{columns} supera il limite di {most} celle. Selezionare solo le celle piene.",
  },
  shapesDiffer: {
    en: "this range does not fit the others, {others}. Rows and columns must be equal in number, or one.",
    it: "l'intervallo non si accorda con gli altri, {others}. Righe e colonne devono essere in numero uguale, o una.",
  },
  tooManyCases: {
    en: "past the limit of {most} cases in a call. Select only the filled cells, or split the table.",
    it: "oltre il limite di {most} casi per chiamata. Selezionare solo le celle piene, o dividere la tabella.",
  },
  tooManySections: {
    en: "past the limit of {most} different sections in a call. Split the table.",
    it: "oltre il limite di {most} sezioni diverse per chiamata. Dividere la tabella.",
  },
  tooManyCells: {
    en: "past the limit of {most} result cells in a call. Ask for fewer results, or split the table.",
    it: "oltre il limite di {most} celle di risultato per chiamata. Chiedere meno risultati, o dividere la tabella.",
  },
  unknownOut: {
    en: 'there is no such result. Did you mean {nearest}? "all" gives the working.',
    it: 'risultato inesistente. Forse {nearest}? "all" mostra i passaggi.',
  },
  oneCaseOnly: {
    en: "the working is for one case. Give single values, or a row of symbols as out.",
    it: "i passaggi valgono per un solo caso. Indicare valori singoli, o una riga di simboli come out.",
  },
  outsDiffer: {
    en: "these results differ in height. Give one row of results that have the same number of rows.",
    it: "questi risultati hanno altezze diverse. Indicare una riga di risultati con lo stesso numero di righe.",
  },
  curvesInALine: {
    en: "tables stand side by side: give one row or one column of values, for {most} tables at most.",
    it: "le tabelle vanno affiancate: indicare una sola riga o colonna di valori, per {most} tabelle al più.",
  },
  notApplicable: {
    en: 'has no meaning with these inputs and options. "all" lists the results that have.',
    it: 'non ha significato con questi dati e opzioni. "all" elenca i risultati che ne hanno.',
  },
  notFinite: {
    en: 'has no finite value with these inputs. "all" lists the results that have.',
    it: 'non ha un valore finito con questi dati. "all" elenca i risultati che ne hanno.',
  },
  internal: {
    en: "a fault in the add-in ({error}). Please report these inputs.",
    it: "un difetto del componente aggiuntivo ({error}). Segnalare questi dati.",
  },
};
