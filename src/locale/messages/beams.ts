import type { AnchorageProblem } from "../../core/anchorage/problems";
import type { DesignProblem } from "../../core/design/problems";
import type { DetailingProblem } from "../../core/detailing/problems";
import type { ShearProblem } from "../../core/shear/problems";
import type { Text } from "../language";

export const BEAMS_MESSAGES: Record<AnchorageProblem | DesignProblem | DetailingProblem | ShearProblem, Text> = {
  needsTooMuchSteel: {
    en: "the load needs more than the most steel allowed, {most:mm2} ({rho:percent} of the concrete). Enlarge the section, or raise rhoMax.",
    it: "serve più dell'armatura massima ammessa, {most:mm2} ({rho:percent} del calcestruzzo). Aumentare la sezione, o rhoMax.",
  },
  compressionSteelIdle: {
    en: "needs compression steel, but the neutral axis allowed lies above it. Deepen the section, or ease xdMax or epsS.",
    it: "serve armatura compressa, ma l'asse neutro ammesso sta sopra di essa. Aumentare l'altezza, o allentare xdMax o epsS.",
  },
  strainOutOfReach: {
    en: "under this axial force the steel cannot be stretched so far. Lower epsS, or leave it out.",
    it: "con questo sforzo normale l'acciaio non può allungarsi tanto. Ridurre epsS, o toglierlo.",
  },
  strainBeyondLimit: {
    en: "must not exceed the steel's strain limit, {epsUd:permille}.",
    it: "non deve superare la deformazione limite dell'acciaio, {epsUd:permille}.",
  },
  strainNotDesignable: {
    en: "applies only to method=uls, without ratio. Leave one of them out.",
    it: "vale solo con method=uls, senza ratio. Toglierne uno.",
  },
  noLayoutToScale: {
    en: "has no bars to scale. Give a layout, such as perimeter 8Ø16.",
    it: "non ha barre da scalare. Indicare una disposizione, come perimetro 8Ø16.",
  },
  ruleLacksInput: {
    en: "no rule fails, but {rule} cannot be checked without this input. Give steel as Ø and number or pitch.",
    it: "nessuna regola è violata, ma {rule} non si controlla senza questo dato. Dare le armature con Ø e numero o passo.",
  },
  noDuctilityClasses: {
    en: "DM96 has no ductility classes. Choose another code, or seismic=none.",
    it: "il DM96 non ha classi di duttilità. Scegliere un'altra norma, o seismic=none.",
  },
  noBarsFit: {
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
  strutAngleFixed: {
    en: "must be 1 under DM96, and in a critical zone of class A. Leave it out, or change shearCode or zone.",
    it: "deve essere 1 con il DM96, e in zona critica in CD A. Ometterlo, o cambiare shearCode o zone.",
  },
  strutCrushes: {
    en: "the concrete strut crushes at {most:kN} (cot = {cot}), whatever the stirrups. Enlarge the section.",
    it: "la biella compressa cede a {most:kN} (cot = {cot}), con qualsiasi staffatura. Aumentare la sezione.",
  },
  strutSpentOnAxialForce: {
    en: "from {most:axial} the mean stress reaches fcd, and the strut carries no shear.",
    it: "da {most:axial} la tensione media raggiunge fcd, e la biella non porta taglio.",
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
