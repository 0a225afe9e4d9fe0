import type { ResistanceProblem } from "../../core/resistance/problems";
import type { Text } from "../language";

export const RESISTANCE_MESSAGES: Record<ResistanceProblem, Text> = {
  beyondAxialLimits: {
    en: "the section carries N only from {min:axial} to {max:axial}, at any moment. Enlarge it or add steel.",
    it: "la sezione porta N solo da {min:axial} a {max:axial}, con qualunque momento. Ingrandirla o aggiungere armatura.",
  },
  noMomentAlong: {
    en: "this N is too near the axial limit for any moment in this direction. Enlarge the section or add steel.",
    it: "questo N è troppo vicino al limite assiale per un momento in questa direzione. Ingrandire la sezione o aggiungere armatura.",
  },
  zeroMomentOutside: {
    en: "this N fails even with M = 0, so a ratio at constant N would mislead. Use the ratio on the true domain.",
    it: "con questo N non è verificato nemmeno M = 0: un rapporto a N costante ingannerebbe. Usare quello sul dominio esatto.",
  },
  noKeyPoint: {
    en: "this limit of the fields does not occur with a moment in this direction. Use the whole domain.",
    it: "questo limite di campo non si presenta con un momento in questa direzione. Usare l'intero dominio.",
  },
  fieldsAreUltimate: {
    en: "the fields of failure belong to method=uls. Use it, or leave out blank.",
    it: "i campi di rottura valgono per method=uls. Usarlo, o lasciare vuoto out.",
  },
  ghersiSection: {
    en: "needs a solid rectangle with equal steel on opposite faces, up to C50/60. Use method=uls.",
    it: "richiede un rettangolo pieno con armature uguali sui lembi opposti, fino a C50/60. Usare method=uls.",
  },
  ghersiDirection: {
    en: "serves bending about one axis of the rectangle. Use method=uls.",
    it: "vale per la flessione retta. Usare method=uls.",
  },
};
