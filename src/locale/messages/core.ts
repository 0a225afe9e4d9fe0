import type { CoreProblem } from "../../core/problems";
import type { Text } from "../language";

export const CORE_MESSAGES: Record<CoreProblem, Text> = {
  noConvergence: {
    en: "the solver did not converge, so no number is given. Please report these inputs.",
    it: "il solutore non converge, quindi non dà alcun numero. Segnalare questi dati.",
  },
  noSteel: {
    en: "without steel the section cannot carry this load. Give some reinforcement.",
    it: "senza armatura la sezione non può portare questo carico. Indicare l'armatura.",
  },
  barsOverlap: {
    en: "d1 + d2 ({d1:mm} + {d2:mm}) must be less than h ({h:mm}). Each runs from a face to the bar centre.",
    it: "d1 + d2 ({d1:mm} + {d2:mm}) deve essere minore di h ({h:mm}). Ognuno va dal lembo al centro della barra.",
  },
  barsStickOut: {
    en: "a Ø{phi} bar would stick out of the concrete. Give the distance from the face to the bar centre, in mm.",
    it: "una barra Ø{phi} uscirebbe dal calcestruzzo. Indicare la distanza dal lembo al centro della barra, in mm.",
  },
  moreSteelThanConcrete: {
    en: "the steel ({As:mm2}) must be less than the concrete ({Ac:mm2}).",
    it: "l'acciaio ({As:mm2}) deve essere meno del calcestruzzo ({Ac:mm2}).",
  },
  strainLimitRange: {
    en: "must exceed the yield strain, {epsYd:permille}, and with hardening stay within {epsUk:permille}.",
    it: "deve superare lo snervamento, {epsYd:permille}, e con incrudimento restare entro {epsUk:permille}.",
  },
  ultimateOnly: {
    en: "this function works at the ultimate limit state only. Use method=uls and design loads.",
    it: "questa funzione vale solo allo SLU. Usare method=uls e le azioni di progetto.",
  },
};
