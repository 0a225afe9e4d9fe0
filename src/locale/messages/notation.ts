import type { NotationProblem } from "../../notation/problems";
import type { Text } from "../language";

export const NOTATION_MESSAGES: Record<NotationProblem, Text> = {
  notAQuantity: { en: "give a number, such as 12.5 {unit}.", it: "indicare un numero, come 12,5 {unit}." },
  wrongUnit: {
    en: "this unit does not fit. Write, say, 12.5 {unit}.",
    it: "unità non adatta. Scrivere ad esempio 12,5 {unit}.",
  },
  ambiguousNumber: {
    en: "could be {whole} or {decimal}. Type it as a number, or without a thousands separator.",
    it: "può valere {whole} oppure {decimal}. Scriverlo come numero, o senza separatore delle migliaia.",
  },
  outOfRange: {
    en: "must be from {least} to {most} {unit}. Check its unit.",
    it: "deve essere tra {least} e {most} {unit}. Controllare l'unità.",
  },
  notWhole: { en: "give a whole number.", it: "indicare un numero intero." },
  notAChoice: { en: "choose among {choices}.", it: "scegliere tra {choices}." },
  notBars: {
    en: "give an area in mm², or bars such as 2Ø14+2Ø16.",
    it: "indicare un'area in mm², o barre come 2Ø14+2Ø16.",
  },
  notStirrups: { en: "give stirrups such as Ø8/20, or mm²/m.", it: "indicare staffe come Ø8/20, oppure mm²/m." },
  notConcrete: { en: "give fck in MPa, C25/30 or Rck 30.", it: "indicare fck in MPa, C25/30 oppure Rck 30." },
  notSteel: { en: "give fyk in MPa, or a grade such as B450C.", it: "indicare fyk in MPa, o un tipo come B450C." },
  notAnOption: {
    en: "write key=value, as in code=EC2; Es=200000, or give a range of two columns.",
    it: "scrivere chiave=valore, come code=EC2; Es=200000, o indicare un intervallo di due colonne.",
  },
  unknownOption: {
    en: "there is no such option. Did you mean {nearest}?",
    it: "opzione inesistente. Forse {nearest}?",
  },
  repeatedOption: {
    en: "this key stands twice in the range. Keep one: options do not broadcast.",
    it: "la chiave compare due volte nell'intervallo. Tenerne una: le opzioni non variano per riga.",
  },
};
