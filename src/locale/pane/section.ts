import type { Text } from "../language";
import { TERMS } from "../terms";

// The keys of SHAPES, PLACES, COMBINATIONS and FIGURES are stored in the saved form.

export const SHAPES = {
  rectangle: { en: "Rectangle", it: "Rettangolare" },
  circle: { en: "Circle", it: "Circolare" },
  ring: { en: "Ring", it: "Circolare cava" },
  T: { en: "T", it: "T" },
  invertedT: { en: "Inverted T", it: "T rovescia" },
  L: { en: "L", it: "L" },
  I: { en: "I", it: "Doppio T" },
  box: { en: "Box", it: "Scatolare" },
  polygon: { en: "Polygon", it: "Poligonale" },
} satisfies Record<string, Text>;

export const PLACES = {
  bottom: { en: "Bottom", it: "Inferiori" },
  top: { en: "Top", it: "Superiori" },
  sides: { en: "Each side", it: "Di parete" },
  perimeter: { en: "Perimeter", it: "Perimetrali" },
  circle: { en: "Circle", it: "In cerchio" },
  bottomWeb: { en: "Bot. web", it: "Inf. anima" },
  topWeb: { en: "Top web", it: "Sup. anima" },
} satisfies Record<string, Text>;

export const COMBINATIONS = {
  uls: TERMS.uls,
  rare: { en: "SLS rare", it: "SLE rara" },
  frequent: { en: "SLS frequent", it: "SLE frequente" },
  qp: { en: "SLS quasi-perm.", it: "SLE quasi perm." },
} satisfies Record<string, Text>;

export const FIGURES = {
  section: { en: "Drawing", it: "Disegno" },
  state: { en: "ε, σ", it: "ε, σ" },
  domain: { en: "N–M", it: "N–M" },
  contour: { en: "Mx–My", it: "Mx–My" },
  curvature: { en: "M–χ", it: "M–χ" },
} satisfies Record<string, Text>;

export const INSERTABLES = {
  domain: TERMS.domain,
  contour: { en: "Mx–My domain", it: "Dominio Mx–My" },
  curvature: { en: "M–χ curve", it: "Curva M–χ" },
  outline: { en: "Outline", it: "Disegno" },
} satisfies Record<string, Text>;

export const SIZES = {
  b: TERMS.b,
  web: { en: "Web width b", it: "Anima b" },
  h: TERMS.h,
  diameter: { en: "Diameter", it: "Diametro" },
  innerDiameter: { en: "Inner diameter", it: "Diametro interno" },
  flangeWidth: { en: "Flange width", it: "Larghezza ala" },
  flangeThickness: { en: "Flange thickness", it: "Spessore ala" },
  bottomWidth: { en: "Bottom flange width", it: "Larghezza ala inferiore" },
  bottomThickness: { en: "Bottom flange thickness", it: "Spessore ala inferiore" },
  wall: { en: "Side walls", it: "Pareti laterali" },
  slab: { en: "Top and bottom walls", it: "Pareti sup. e inf." },
} satisfies Record<string, Text>;

export const CODES = { NTC2018: "NTC 2018", NTC2008: "NTC 2008", EC2: "EC2", DM96: "DM 1996" };

export const FORM_WORDS = {
  geometry: { en: "Geometry (mm)", it: "Geometria (mm)" },
  shape: TERMS.shape,
  outline: { en: "Outline: x y", it: "Contorno: x y" },
  holes: { en: "Holes: x y", it: "Fori: x y" },
  polygonHint: {
    en: "One vertex a line, typed or pasted from the sheet. A blank line starts the next hole.",
    it: "Un vertice per riga, digitato o incollato dal foglio. Una riga vuota separa i fori.",
  },
  reinforcement: { en: "Reinforcement", it: "Armatura" },
  place: { en: "Place", it: "Posizione" },
  bars: TERMS.bars,
  at: { en: "d′", it: "d′" },
  edge: { en: "Side", it: "Lato" },
  ofRow: { en: "{field}, row {number}", it: "{field}, fila {number}" },
  barsHint: {
    en: "d′: from the face to the bar centre. Side: from the sides to the end bars. Both in mm.",
    it: "d′: dal lembo all'asse delle barre. Lato: dai fianchi all'asse delle barre esterne. In mm.",
  },
  sidesHint: { en: "Side bars are counted on each side.", it: "Le barre di parete si contano per ciascun lato." },
  addRow: { en: "Row", it: "Fila" },
  addRowInFull: { en: "Add a row of bars", it: "Aggiungi una fila di barre" },
  addPoints: { en: "Coordinates", it: "Coordinate" },
  remove: { en: "Remove", it: "Elimina" },
  barPoints: { en: "Bars by coordinates: x y bar", it: "Barre per coordinate: x y barra" },
  originHint: {
    en: "The origin is at the middle of the shape.",
    it: "L'origine è al centro dell'ingombro della sezione.",
  },
  materials: { en: "Materials and code", it: "Materiali e normativa" },
  concrete: TERMS.concrete,
  steel: TERMS.steel,
  code: { en: "Code", it: "Normativa" },
  stirrups: TERMS.stirrups,
  exposure: TERMS.exposure,
  options: { en: "Further options", it: "Altre opzioni" },
  optionsExample: { en: "e.g. law=block", it: "es. law=block" },
  loads: TERMS.loads,
  addLoad: TERMS.load,
  addLoadInFull: { en: "Add a load", it: "Aggiungi una combinazione" },
  ofLoad: { en: "{field}, load {number}", it: "{field}, combinazione {number}" },
  show: { en: "Show in the figures", it: "Mostra nelle figure" },
  label: { en: "Name", it: "Nome" },
  combination: TERMS.combination,
  signs: {
    en: "N > 0 in compression; Mx\u00a0>\u00a00 compresses the top, My\u00a0>\u00a00 the right. The shear V acts along y, and is checked at the ULS.",
    it: "N > 0 se di compressione; Mx\u00a0>\u00a00 comprime il lembo superiore, My\u00a0>\u00a00 il destro. Il taglio V agisce lungo y ed è verificato allo SLU.",
  },
  asText: { en: "The section as text", it: "La sezione come testo" },
  pasteText: { en: "Paste a section text", it: "Incolla il testo di una sezione" },
  readText: { en: "Read", it: "Leggi" },
  readCell: { en: "From cell", it: "Da cella" },
  readCellInFull: { en: "From cell: read the selected section", it: "Da cella: leggi la sezione selezionata" },
  readFrom: {
    en: "Section read from {cell}. The loads are unchanged.",
    it: "Sezione letta da {cell}. Le sollecitazioni sono invariate.",
  },
  readFromText: {
    en: "Section read. The loads are unchanged.",
    it: "Sezione letta. Le sollecitazioni sono invariate.",
  },
  noSectionFound: {
    en: "There is no section in or near the selection. Select a cell that holds RC.SECTION, or its text.",
    it: "Nessuna sezione nella selezione o nelle vicinanze. Seleziona una cella con RC.SECTION, o con il suo testo.",
  },
  restart: { en: "Back to the example", it: "Torna all'esempio" },
  restarted: { en: "The form holds the example again.", it: "Ripristinato l'esempio." },
  what: { en: "What to insert", it: "Cosa inserire" },
  mendFirst: { en: "Correct the marked fields first.", it: "Correggi prima i campi segnalati." },
  mendSectionFirst: {
    en: "Correct the marked fields of the Section tab first.",
    it: "Correggi prima i campi segnalati nella scheda Sezione.",
  },
  blocked: {
    en: "Storage is blocked or full: this form will be lost when the pane closes.",
    it: "L'archiviazione è bloccata o piena: questi dati andranno persi alla chiusura del riquadro.",
  },
  unreadable: {
    en: "A saved form could not be opened, perhaps from a later version. It is kept as it is.",
    it: "I dati salvati non sono leggibili, forse perché di una versione successiva. Restano conservati.",
  },
} satisfies Record<string, Text>;

export const FIELD_ERRORS = {
  blank: { en: "A value is needed.", it: "Manca il valore." },
  onLine: { en: "Line {line}. {advice}", it: "Riga {line}. {advice}" },
  notAVertex: {
    en: "Give x and y, with a space between.",
    it: "Indicare le coordinate x e y, separate da uno spazio.",
  },
  notABar: { en: "Give x, y and the bar, as in -110 -260 Ø16.", it: "Indicare x, y e la barra, come -110 -260 Ø16." },
  areaOrDiameter: {
    en: "This could be a diameter or an area. Write Ø16, or 28mm².",
    it: "Può essere un diametro o un'area. Scrivere Ø16, oppure 28mm².",
  },
  ownField: {
    en: "The code and the exposure have their own fields: remove them from here.",
    it: "Normativa ed esposizione hanno un proprio campo: toglierle da qui.",
  },
  signIsFixed: {
    en: "In the pane N is always positive in compression. Remove sign=tension, and mind the sign of the loads.",
    it: "Nel riquadro N è sempre positivo se di compressione. Togliere sign=tension e controllare il segno di N.",
  },
} satisfies Record<string, Text>;
