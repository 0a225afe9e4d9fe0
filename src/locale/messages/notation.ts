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
  numberOutOfRange: { en: "must be from {least} to {most}.", it: "deve essere tra {least} e {most}." },
  likelyOtherUnit: {
    en: "must be from {least} to {most} {unit}. If you mean {amount} {likely}, write it so, with the unit.",
    it: "deve essere tra {least} e {most} {unit}. Se si intende {amount} {likely}, scriverlo così, con l'unità.",
  },
  notWhole: { en: "give a whole number.", it: "indicare un numero intero." },
  notAChoice: { en: "choose among {choices}.", it: "scegliere tra {choices}." },
  notBars: {
    en: "give an area in mm², or bars such as 2Ø14+2Ø16.",
    it: "indicare un'area in mm², o barre come 2Ø14+2Ø16.",
  },
  calloutTooLong: { en: "the limit is {most} characters.", it: "il limite è di {most} caratteri." },
  ambiguousPitch: {
    en: "a pitch of 50 could be 50 mm or 50 cm. Write its unit.",
    it: "un passo di 50 può essere 50 mm oppure 50 cm. Scrivere l'unità.",
  },
  ambiguousMesh: {
    en: "the pitch could be {first:mm} or {second:mm}. Give that of the bars which cross the section.",
    it: "il passo può essere {first:mm} oppure {second:mm}. Indicare quello delle barre che attraversano la sezione.",
  },
  ambiguousLegs: {
    en: "could be {fewer} or {more} legs. Give them all after the pitch, as in Ø8/20 {more}br.",
    it: "i bracci possono essere {fewer} oppure {more}. Indicarli tutti dopo il passo, come Ø8/20 {more}br.",
  },
  stirrupsAsDate: {
    en: "too much for mm²/m: Excel may have turned 8/20 into a date. Write Ø8/20 or fi8/20.",
    it: "troppo per dei mm²/m: forse Excel ha trasformato 8/20 in una data. Scrivere Ø8/20 oppure fi8/20.",
  },
  notStirrups: {
    en: "give stirrups such as Ø8/20 or Ø10/15 4br, or mm²/m.",
    it: "indicare staffe come Ø8/20 o Ø10/15 4br, oppure mm²/m.",
  },
  notConcrete: { en: "give fck in MPa, C25/30 or Rck 30.", it: "indicare fck in MPa, C25/30 oppure Rck 30." },
  ambiguousClass: {
    en: "is no standard class, and could mean fck {fck} or Rck {Rck}. Write one of those, or a class such as C25/30.",
    it: "non è una classe normata, e può valere fck {fck} oppure Rck {Rck}. Scrivere uno dei due, o una classe come C25/30.",
  },
  ambiguousCube: {
    en: "could be MPa or kg/cm². Write its unit.",
    it: "possono essere MPa o kg/cm². Scrivere l'unità.",
  },
  concreteInKilograms: {
    en: "fck is in MPa, up to 90, and this looks like kg/cm². Write Rck {amount} for a cube strength, or {amount} kg/cm2 for fck.",
    it: "fck è in MPa, fino a 90, e questi sembrano kg/cm². Scrivere Rck {amount} per la resistenza cubica, o {amount} kg/cm2 per fck.",
  },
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
