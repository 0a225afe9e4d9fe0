import type { GeometryProblem } from "../../core/section/geometry-problems";
import type { SectionTextProblem } from "../../notation/section/problems";
import type { Text } from "../language";

export const SECTIONS_MESSAGES: Record<GeometryProblem | SectionTextProblem, Text> = {
  notASection: {
    en: "give the result of RC.SECTION, or text such as 300x600 | bottom 4Ø20; top 2Ø16 | C25/30 | B450C.",
    it: "indicare il risultato di RC.SECTION, o un testo come 300x600 | inf 4Ø20; sup 2Ø16 | C25/30 | B450C.",
  },
  notAShape: {
    en: "give a shape such as 300x600, circle 400, ring 800/500, T 300x600 flange 900x150 or box 600x800 wall 150.",
    it: "indicare una forma come 300x600, cerchio 400, anello 800/500, T 300x600 ala 900x150 o cassone 600x800 parete 150.",
  },
  shapeInCentimetres: {
    en: "sizes are in mm, and these look like cm. Add the unit, as in {sides} cm, or give them in mm.",
    it: "le misure sono in mm, e queste sembrano cm. Aggiungere l'unità, come {sides} cm, o indicarle in mm.",
  },
  notAPoint: { en: "write each point as (x, y), in mm.", it: "scrivere ogni punto come (x, y), in mm." },
  tooManyVertices: { en: "past the limit of {most} vertices.", it: "oltre il limite di {most} vertici." },
  notVertices: {
    en: "give the columns x, y and, if you wish, the ring number.",
    it: "indicare le colonne x, y ed eventualmente il numero del contorno.",
  },
  notARingNumber: {
    en: "the third column numbers the rings: 1 is the outline, 2 and up are holes.",
    it: "la terza colonna numera i contorni: 1 è quello esterno, da 2 in su i fori.",
  },
  blankOrOrigin: {
    en: "a row could be blank or the vertex (0, 0). Select only the vertices, or add a third column with 1 beside each.",
    it: "una riga può essere vuota oppure il vertice (0, 0). Selezionare i soli vertici, o aggiungere una terza colonna con 1 accanto a ognuno.",
  },
  notABarGroup: {
    en: "write a place and its bars, as in bottom 4Ø20 at 40. The places are bottom, top, sides, perimeter, circle.",
    it: "scrivere posizione e barre, come inf 4Ø20 a 40. Le posizioni sono inf, sup, parete, perimetro, cerchio.",
  },
  pitchOrDistance: {
    en: "the last number could be a pitch or the distance from the face. Write Ø12/200 for a pitch, or 4Ø20 at 40.",
    it: "l'ultimo numero può essere un passo o la distanza dal lembo. Scrivere Ø12/200 per un passo, oppure 4Ø20 a 40.",
  },
  barsOnEachSide: {
    en: "the sum could be for one side or for both. Give the bars of one side, as in sides 1Ø14.",
    it: "la somma può valere per un lato o per entrambi. Indicare le barre di un lato, come parete 1Ø14.",
  },
  notABarRange: {
    en: "give the three columns x, y, bar, where bar is an area in mm² or Ø16.",
    it: "indicare le tre colonne x, y, barra, dove barra è un'area in mm² oppure Ø16.",
  },
  areaOrDiameter: {
    en: "could be an area or a diameter. Write {area} mm2 or Ø{area}.",
    it: "può essere un'area o un diametro. Scrivere {area} mm2 oppure Ø{area}.",
  },
  yBeforeX: {
    en: "the first column must be x, and the second y.",
    it: "la prima colonna deve essere x, e la seconda y.",
  },
  sectionTooLong: {
    en: "the text would take {length} characters, past a cell's limit of {most}. Round the coordinates.",
    it: "il testo avrebbe {length} caratteri, oltre il limite di {most} di una cella. Arrotondare le coordinate.",
  },
  tooFewVertices: {
    en: "the outline and each hole need three distinct vertices or more.",
    it: "il contorno e ogni foro richiedono almeno tre vertici distinti.",
  },
  outlineCrosses: {
    en: "the outline crosses or touches itself at ({x}; {y}). List the vertices in order around it.",
    it: "il contorno si interseca o si tocca in ({x}; {y}). Elencare i vertici in ordine lungo il bordo.",
  },
  holeTouches: {
    en: "a hole meets the outline or another hole at ({x}; {y}). Leave concrete between them.",
    it: "un foro incontra il contorno o un altro foro in ({x}; {y}). Lasciare calcestruzzo tra i due.",
  },
  holeOutside: {
    en: "the hole at ({x}; {y}) is outside the concrete. Ring 1 is the outline, and holes lie within it.",
    it: "il foro in ({x}; {y}) è fuori dal calcestruzzo. Il contorno 1 è quello esterno, e i fori stanno al suo interno.",
  },
  outlineTooSmall: {
    en: "the outline measures {b} × {h:mm}, under {least:mm}. Give coordinates in mm, not cm or m.",
    it: "il contorno misura {b} × {h:mm}, meno di {least:mm}. Indicare le coordinate in mm, non in cm o m.",
  },
  outlineTooThin: {
    en: "the outline encloses only a sliver. Check the vertices, in mm.",
    it: "il contorno racchiude solo una lamina. Controllare i vertici, in mm.",
  },
  flangeDoesNotFit: {
    en: "a flange is width x thickness: at least as wide as the web ({b:mm}), and within the height ({h:mm}).",
    it: "l'ala è larghezza x spessore: larga almeno quanto l'anima ({b:mm}), e contenuta nell'altezza ({h:mm}).",
  },
  holeDoesNotFit: {
    en: "the hole does not fit. Give the outer size first, as in ring 800/500 or box 600x800 wall 150.",
    it: "il foro non è possibile. Indicare prima la misura esterna, come anello 800/500 o cassone 600x800 parete 150.",
  },
  tooManyBars: { en: "past the limit of {most} bars.", it: "oltre il limite di {most} barre." },
  barOutside: {
    en: "the bar at ({x}; {y}) is outside the concrete, or in a hole. Give mm; a named shape has its origin at its centre.",
    it: "la barra in ({x}; {y}) è fuori dal calcestruzzo, o in un foro. Usare mm; le forme predefinite hanno l'origine al centro.",
  },
  barSticksOut: {
    en: "the bar at ({x}; {y}) sticks out of the concrete. Distances run to the bar centre, in mm.",
    it: "la barra in ({x}; {y}) sporge dal calcestruzzo. Le distanze vanno al centro della barra, in mm.",
  },
  barsCollide: {
    en: "two bars overlap at ({x}; {y}). Join them in one row, as in 2Ø20+2Ø16, or move some to another layer.",
    it: "due barre si sovrappongono in ({x}; {y}). Unirle in una fila, come 2Ø20+2Ø16, o spostarne in un altro strato.",
  },
  noRoomForBars: {
    en: "bars do not fit {at:mm} from the faces. Check the sizes, in mm; for an inner layer write, say, at 90 edge 40.",
    it: "le barre non entrano a {at:mm} dai lembi. Controllare le misure, in mm; per uno strato interno scrivere ad esempio a 90 bordo 40.",
  },
  rowInParts: {
    en: "the row at {at:mm} meets {parts} separate webs. Give a multiple of {parts} bars, or their coordinates.",
    it: "la fila a {at:mm} incontra {parts} anime separate. Indicare un multiplo di {parts} barre, o le loro coordinate.",
  },
  nothingToDraw: {
    en: "nothing to draw in this row: a chart skips it.",
    it: "nulla da disegnare in questa riga: un grafico la salta.",
  },
  tooFewRowsToDraw: {
    en: "this drawing needs {least} rows or more.",
    it: "il disegno richiede almeno {least} righe.",
  },
  tooFewForCorners: {
    en: "perimeter puts a bar in each of the {corners} corners. Give at least as many, or use circle.",
    it: "perimetro mette una barra in ognuno dei {corners} spigoli. Indicarne almeno altrettante, o usare cerchio.",
  },
};
