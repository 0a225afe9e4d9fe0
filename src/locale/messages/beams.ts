import type { AnchorageProblem } from "../../core/anchorage/problems";
import type { DetailingProblem } from "../../core/detailing/problems";
import type { ShearProblem } from "../../core/shear/problems";
import type { Text } from "../language";

export const BEAMS_MESSAGES: Record<AnchorageProblem | DetailingProblem | ShearProblem, Text> = {
  ruleLacksInput: {
    en: "no rule fails, but {rule} cannot be checked without this input. Give steel as Ø and number or pitch.",
    it: "nessuna regola è violata, ma {rule} non si controlla senza questo dato. Dare le armature con Ø e numero o passo.",
  },
  noDuctilityClasses: {
    en: "DM96 has no ductility classes. Choose another code, or seismic=none.",
    it: "il DM96 non ha classi di duttilità. Scegliere un'altra norma, o seismic=none.",
  },
  barsDoNotFit: {
    en: "no bars give this area and fit in b (layers={layers}, cover={cover}). Widen b or allow more layers.",
    it: "nessuna scelta di barre dà quest'area e sta in b (layers={layers}, cover={cover}). Aumentare b o layers.",
  },
  noSeismicBars: {
    en: "a seismic beam needs bars of Ø{least} or more.",
    it: "una trave sismica richiede barre di almeno Ø{least}.",
  },
  strutAngleRange: {
    en: "this code and zone allow from {least} to {most}.",
    it: "con questa norma e in questa zona deve essere tra {least} e {most}.",
  },
  strutCrushes: {
    en: "the concrete strut crushes at {most:kN} (cot = {cot}), whatever the stirrups. Enlarge the section.",
    it: "la biella compressa cede a {most:kN} (cot = {cot}), con qualsiasi staffatura. Aumentare la sezione.",
  },
  strutSpentOnAxialForce: {
    en: "from {most:axial} the mean stress reaches fcd, and the strut carries no shear.",
    it: "da {most:axial} la tensione media raggiunge fcd, e la biella non porta taglio.",
  },
  shearAtUlsOnly: {
    en: "shear and torsion are checked at the ultimate limit state only. Use method=uls and design loads.",
    it: "taglio e torsione si verificano solo allo SLU. Usare method=uls e le azioni di progetto.",
  },
  noStirrupsFit: {
    en: "no practical stirrups give {Asw:mm2PerM} within the rules: {governing} governs. Change the section, legs or phiW.",
    it: "nessuna staffatura pratica dà {Asw:mm2PerM} entro le regole: governa {governing}. Cambiare sezione, legs o phiW.",
  },
  torsionNeedsHoops: { en: "torsion needs closed stirrups at 90°.", it: "la torsione richiede staffe chiuse a 90°." },
  tooNarrowForTorsion: {
    en: "must be less than half the lesser side, {side:mm}.",
    it: "deve essere minore di metà del lato minore, {side:mm}.",
  },
  plainBarsNotCovered: {
    en: "this code gives no bond for plain bars. Use code=DM96.",
    it: "questa norma non dà l'aderenza delle barre lisce. Usare code=DM96.",
  },
  classSetsNoCover: {
    en: "EC2 sets the cover by the XC, XD or XS class. Add one, as in XC4+XF1.",
    it: "l'EC2 fissa il copriferro con la classe XC, XD o XS. Aggiungerne una, come XC4+XF1.",
  },
  noDesignLife: {
    en: "DM96 has no cover for a longer life. Choose another code.",
    it: "il DM96 non dà copriferri per una vita più lunga. Scegliere un'altra norma.",
  },
};
