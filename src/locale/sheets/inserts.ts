import type { Text } from "../language";
import { TERMS } from "../terms";

export const INSERTS = {
  allowableDomain: { en: "Allowable stress", it: "Tensioni ammissibili" },
  scale: { en: "Scale of the allowable domain", it: "Scala del dominio alle T.A." },
  contour: { en: "Mx–My contour", it: "Dominio Mx–My" },
  curvature: TERMS.curvature,
  outline: { en: "Section outline", it: "Disegno della sezione" },
  vertices: { en: "Vertices", it: "Vertici" },
  beside: {
    en: "Coordinates in the table to the right of the page",
    it: "Coordinate nella tabella a destra della pagina",
  },
  onTheCurve: {
    en: "Their moment must have the curve's direction too. One above the peak is drawn over the end of the curve.",
    it: "Anche il momento deve avere la direzione della curva. Se supera il massimo è disegnato sopra la fine della curva.",
  },
  holes: TERMS.holes,
  ring: { en: "Ring", it: "Contorno" },
  bar: { en: "Bar", it: "Barra" },
  barUnit: { en: "Ø or mm²", it: "Ø o mm²" },
  curvatureY: { en: "Curvature at yield χy", it: "Curvatura di snervamento χy" },
  curvatureU: { en: "Ultimate curvature χu", it: "Curvatura ultima χu" },
  ductility: { en: "Curvature ductility χu/χy", it: "Duttilità di curvatura χu/χy" },
  signs: {
    en: "N is positive in compression, unless the options say sign=tension. Mx > 0 compresses the top, My > 0 the right.",
    it: "N è positivo di compressione, salvo sign=tension nelle opzioni. Mx > 0 comprime il lembo superiore, My > 0 il destro.",
  },
  inPlaneOnly: {
    en: "Every load is checked. The chart shows only those whose moment lies in the plane of the direction above.",
    it: "Si verificano tutte le combinazioni. Il grafico riporta solo quelle con il momento nel piano della direzione indicata.",
  },
  atOneAxialForce: {
    en: "Every load is checked with its own N. The curve holds for the NEd above, and the chart shows only the loads at that N.",
    it: "Ogni combinazione è verificata con il proprio N. La curva vale per l'NEd indicato: il grafico riporta solo quelle con quell'N.",
  },
  resistanceOnly: {
    en: "Shear, slenderness and the service checks are not made on this sheet.",
    it: "Taglio, snellezza e stati limite di esercizio non sono verificati in questo foglio.",
  },
  fixedAxes: {
    en: "The axes are fixed to keep the drawing to scale. After a large change of size, insert the drawing again.",
    it: "Gli assi sono fissi per mantenere la scala. Se le dimensioni cambiano molto, inserire di nuovo il disegno.",
  },
  forceTable: { en: "Force table check", it: "Verifica delle sollecitazioni" },
  forceTableSigns: {
    en: "N is positive in compression. Mx > 0 compresses the top, My > 0 the right. Shear and slenderness are not checked here.",
    it: "N è positivo di compressione. Mx > 0 comprime il lembo superiore, My > 0 il destro. Taglio e snellezza non sono verificati.",
  },
  failingRows: { en: "Rows that fail", it: "Righe non verificate" },
  errorRows: { en: "Rows in error, not checked", it: "Righe in errore, senza esito" },
  arguments: TERMS.arguments,
  result: TERMS.result,
} as const satisfies Record<string, Text>;
