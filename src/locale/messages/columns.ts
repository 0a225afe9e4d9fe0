import type { ColumnProblem } from "../../core/columns/problems";
import type { CurvatureProblem } from "../../core/curvature/problems";
import type { Text } from "../language";

export const COLUMNS_MESSAGES: Record<ColumnProblem | CurvatureProblem, Text> = {
  endMomentsSwapped: {
    en: "is the lesser end moment, but its size exceeds that of MEd. Swap the two.",
    it: "è il momento di estremità minore, ma in modulo supera MEd. Scambiarli.",
  },
  buckles: {
    en: "the column is unstable: even uncracked it buckles at {euler:axial}. Enlarge it or shorten l0.",
    it: "il pilastro è instabile: anche non fessurato sbanda a {euler:axial}. Ingrandirlo o ridurre l0.",
  },
  noEquilibrium: {
    en: "the column is unstable: it stands a first-order moment of {M0Rd:kNm}, not {M0:kNm}. Enlarge it or shorten l0.",
    it: "il pilastro è instabile: regge un momento del primo ordine di {M0Rd:kNm}, non {M0:kNm}. Ingrandirlo o ridurre l0.",
  },
  crushes: {
    en: "is beyond the {crushing:axial} that the column carries centred. Enlarge it or add steel.",
    it: "supera i {crushing:axial} che il pilastro porta centrati. Ingrandirlo o aggiungere armatura.",
  },
  notCompressed: {
    en: "a column is sized for compression. Check the sign.",
    it: "un pilastro si predimensiona a compressione. Controllare il segno.",
  },
  blockHasNoCurve: {
    en: "the stress block holds at failure alone, and gives no curvature. Use law=parabola or law=bilinear.",
    it: "lo stress block vale solo a rottura, e non dà la curvatura. Usare law=parabola o law=bilinear.",
  },
  noCurveAtN: {
    en: "this N is too near the axial limit for the section to bend in this direction. Enlarge it or add steel.",
    it: "questo N è troppo vicino al limite assiale perché la sezione si infletta in questa direzione. Ingrandirla o armarla di più.",
  },
  noCore: {
    en: "the code confines a solid circle, or a rectangle with a bar in each corner. Leave hoops out.",
    it: "la norma confina un cerchio pieno, o un rettangolo con una barra in ogni spigolo. Omettere hoops.",
  },
  hoopsNeedLayout: {
    en: "give a diameter and a pitch, such as Ø8/10 or Ø10/10 3br.",
    it: "indicare diametro e passo, come Ø8/10 o Ø10/10 3br.",
  },
  hoopsStickOut: {
    en: "around these bars the hoops would stick out of the concrete. Move the bars inwards.",
    it: "attorno a queste barre le staffe uscirebbero dal calcestruzzo. Spostare le barre all'interno.",
  },
};
