import type { ServiceProblem } from "../../core/service/problems";
import type { Text } from "../language";

export const SERVICE_MESSAGES: Record<ServiceProblem, Text> = {
  notAnExposure: {
    en: "give a class such as XC3 or XC4+XF1, or ordinary, aggressive or very aggressive.",
    it: "indicare una classe come XC3 o XC4+XF1, oppure ordinario, aggressivo o molto aggressivo.",
  },
  needsExposureClass: {
    en: "EC2 goes by exposure class. Give one, such as XC3.",
    it: "l'EC2 usa le classi di esposizione. Indicarne una, come XC3.",
  },
};
