import type { ActionsProblem } from "../../core/actions/problems";
import type { Text } from "../language";

export const ACTIONS_MESSAGES: Record<ActionsProblem, Text> = {
  needsPsi: {
    en: "{code} gives no ψ{index} for this category. Set the option psi{index}.",
    it: "{code} non dà ψ{index} per questa categoria. Indicare l'opzione psi{index}.",
  },
  notACategory: {
    en: "give a category from A to I or K, a use such as offices, or wind, snow, snow>1000, thermal.",
    it: "indicare una categoria da A a I o K, un uso come uffici, o vento, neve, neve>1000, termica.",
  },
  loadUnitsDiffer: {
    en: "{second} cannot be added to {first}. Give loads of one kind.",
    it: "{second} non si somma a {first}. Indicare carichi dello stesso tipo.",
  },
  notAList: { en: "give one row or one column.", it: "indicare una sola riga o colonna." },
  listLength: {
    en: "has {given} cells. Give one value for all, or {count}.",
    it: "ha {given} celle. Indicare un valore per tutti, oppure {count}.",
  },
  gapInSpans: {
    en: "span {span} is blank. Give the spans one after another.",
    it: "la campata {span} è vuota. Indicare le luci una dopo l'altra.",
  },
  needsHeight: { en: "give the height of column {support}.", it: "indicare l'altezza del pilastro {support}." },
  needsSupportWidth: {
    en: "a support without a column needs its width. Add, say, supportWidth=300.",
    it: "per un appoggio senza pilastro serve la larghezza. Aggiungere ad esempio supportWidth=300.",
  },
  deltaTooLow: { en: "{code} allows no less than {least}.", it: "{code} non ammette meno di {least}." },
  spansTooUnequal: {
    en: "spans {left} and {right} are in the ratio {ratio}, and redistribution needs {most} at most. Remove delta.",
    it: "le luci {left} e {right} hanno rapporto {ratio}, e la ridistribuzione richiede al più {most}. Togliere delta.",
  },
  tooFewStations: {
    en: "these spans need points={least} or more.",
    it: "queste campate richiedono almeno points={least}.",
  },
};
