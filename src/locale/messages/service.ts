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
  needsExposure: {
    en: "the crack limit depends on it. Add an option such as exposure=XC3.",
    it: "serve per il limite di fessurazione. Aggiungere un'opzione come exposure=XC3.",
  },
  notAllowableLimits: {
    en: "this check takes the service limits, which are higher. For allowable stresses use RC.CHECK or RC.SEC.CHECK.",
    it: "questa verifica usa i limiti allo SLE, più alti. Per le tensioni ammissibili usare RC.CHECK o RC.SEC.CHECK.",
  },
  noServiceLimit: {
    en: "{code} sets no limit here for the {combination} combination. It does for: {others}.",
    it: "{code} qui non pone limiti per la combinazione {combination}. Li pone per: {others}.",
  },
  crackedByN: {
    en: "this tension takes the concrete past {fct:MPa} whatever the moment: the section is already cracked.",
    it: "questa trazione porta il calcestruzzo oltre {fct:MPa} con qualsiasi momento: la sezione è già fessurata.",
  },
  bareStretchedFace: {
    en: "a stretched face has no steel, so the code's formula does not apply. Reinforce it, or check the moment's sign.",
    it: "un lembo teso è senza armatura, quindi la formula non si applica. Armarlo, o controllare il segno del momento.",
  },
  needsBarDiameter: {
    en: "an area gives no bar diameter. Give the stretched steel as bars, such as 4Ø20, or give phi to RC.WK.",
    it: "un'area non dà il diametro. Indicare l'armatura tesa in barre, come 4Ø20, oppure dare phi a RC.WK.",
  },
  yieldedInService: {
    en: "the steel would be at {sigmaS:MPa}, past its yield of {fyk:MPa}. Give service loads, or more steel.",
    it: "l'acciaio sarebbe a {sigmaS:MPa}, oltre lo snervamento di {fyk:MPa}. Indicare carichi di esercizio, o più armatura.",
  },
  spanBeyondRule: {
    en: "the span/depth rule stops at {most:mm}. Check the deflection itself.",
    it: "il limite di snellezza vale fino a {most:mm}. Verificare la freccia.",
  },
};
