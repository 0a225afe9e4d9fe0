import type { DetailingProblem } from "../../core/detailing/problems";
import type { Text } from "../language";

export const BEAMS_MESSAGES: Record<DetailingProblem, Text> = {
  ruleLacksInput: {
    en: "no rule fails, but {rule} cannot be checked without this input in full: an area alone will not do.",
    it: "nessuna regola è violata, ma {rule} non si può controllare senza questo dato completo: l'area non basta.",
  },
  noDuctilityClasses: {
    en: "DM96 has no ductility classes. Choose another code, or seismic=none.",
    it: "il DM96 non ha classi di duttilità. Scegliere un'altra norma, o seismic=none.",
  },
};
