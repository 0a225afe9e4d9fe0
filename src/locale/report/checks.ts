import type { Text } from "../language";
import { TERMS } from "../terms";

// In the report's words, `$MRd$` is set as a symbol and `{name}` is filled in.

export const CHECK_NAMES = {
  resistance: { en: "Bending with axial force", it: "Pressoflessione" },
  shear: { en: "Shear", it: "Taglio" },
  stresses: { en: "Service stresses", it: "Tensioni di esercizio" },
  cracks: { en: "Crack width", it: "Fessurazione" },
} satisfies Record<string, Text>;

export const OUTCOMES = {
  passes: TERMS.passes,
  fails: { en: "FAILS", it: "NON verificata" },
  incomplete: TERMS.incomplete,
  notMade: { en: "Not checked", it: "Non eseguita" },
  noLoad: { en: "No load", it: "Nessun carico" },
} satisfies Record<string, Text>;

export const OVERALL = {
  passes: { en: "All the checks that were made pass.", it: "Tutte le verifiche eseguite sono soddisfatte." },
  fails: { en: "At least one check FAILS.", it: "Almeno una verifica NON è soddisfatta." },
  incomplete: {
    en: "Incomplete: at least one check could not be made.",
    it: "Esito incompleto: almeno una verifica non è stata eseguita.",
  },
  none: {
    en: "No load was given, so nothing was checked.",
    it: "Nessuna verifica: non sono assegnate sollecitazioni.",
  },
} satisfies Record<string, Text>;

const GHERSI: Text = {
  en: "The domain is A. Ghersi's closed form: a sizing aid, which can be unsafe by some per cent, and not the code's check.",
  it: "Il dominio è quello in forma chiusa di A. Ghersi: una formula di predimensionamento, a sfavore di sicurezza anche di qualche punto percentuale, che non sostituisce la verifica di norma.",
};

export const BENDING_METHODS = {
  uls: {
    en: "The domain comes from strain compatibility and equilibrium. The utilisation $ratio$ is taken at constant eccentricity: the load is scaled until it meets the boundary at ($NRay$, $MRay$), and the strains, stresses and forces shown are those of that point. $MEd$ is the size of the resultant moment, and $MRd$ the resistance in its direction at constant $NEd$.",
    it: "Il dominio di resistenza deriva da congruenza ed equilibrio. Lo sfruttamento $ratio$ è valutato a eccentricità costante: la sollecitazione è scalata fino alla frontiera, nel punto ($NRay$; $MRay$), al quale si riferiscono deformazioni, tensioni e risultanti. $MEd$ è il modulo del momento risultante, $MRd$ il momento resistente nello stesso verso a $NEd$ costante.",
  },
  exponent: {
    en: "The resistances about x and y at $NEd$ come from strain compatibility and equilibrium, and are combined by the biaxial formula with exponent $exponent$.",
    it: "I momenti resistenti attorno a x e a y, a $NEd$ costante, derivano da congruenza ed equilibrio e sono combinati con la formula per la flessione deviata di esponente $exponent$.",
  },
  allowable: {
    en: "This is not a limit-state check: the loads entered as ULS are compared with the allowable-stress domain, by the n method, at constant eccentricity.",
    it: "Non è una verifica agli stati limite: le sollecitazioni indicate come SLU sono confrontate con il dominio alle tensioni ammissibili (metodo n), a eccentricità costante.",
  },
  ghersi: GHERSI,
  ghersi3: GHERSI,
} satisfies Record<string, Text>;

export const METHODS = {
  shear: {
    en: "The shear along y is checked on a rectangular web: by the truss where there are stirrups, and on the concrete alone where there are none.",
    it: "Il taglio lungo y è verificato su un'anima rettangolare: con il modello a traliccio in presenza di staffe, altrimenti come elemento senza armatura trasversale.",
  },
  stresses: {
    en: "Stresses come from the n method, with linear elastic materials. Depths run from the most compressed fibre, square to the neutral axis.",
    it: "Le tensioni sono calcolate con il metodo n, con materiali elastici lineari. Le profondità sono misurate dal lembo più compresso, in direzione normale all'asse neutro.",
  },
  cracks: {
    en: "The crack width is calculated directly, from the steel stress by the n method, and compared with the limit for the exposure and the combination.",
    it: "L'ampiezza delle fessure è ottenuta per calcolo diretto, dalla tensione nell'armatura con il metodo n, ed è confrontata con il limite per l'ambiente e la combinazione.",
  },
} satisfies Record<string, Text>;

export const CHECK_WORDS = {
  utilisation: {
    en: "$ratio$ is the utilisation: a check passes at 1 or below.",
    it: "$ratio$ è il tasso di sfruttamento: la verifica è soddisfatta fino a 1.",
  },
  plots: {
    en: "A plot shows only the ULS loads that lie in its plane. The table has them all.",
    it: "Ogni grafico riporta solo le combinazioni SLU che giacciono nel suo piano. La tabella le elenca tutte.",
  },
  governing: TERMS.governingLoad,
  working: TERMS.load,
  forces: {
    en: "$N$ = {N} kN; $Mx$ = {Mx} kNm; $My$ = {My} kNm.",
    it: "$N$ = {N} kN; $Mx$ = {Mx} kNm; $My$ = {My} kNm.",
  },
  passes: { en: "$ratio$ = {ratio} ≤ 1: the check passes.", it: "$ratio$ = {ratio} ≤ 1: verifica soddisfatta." },
  fails: { en: "$ratio$ = {ratio} > 1: the check FAILS.", it: "$ratio$ = {ratio} > 1: verifica NON soddisfatta." },
  notMade: { en: "Not checked ({labels}): {reason}", it: "Verifica non eseguita ({labels}): {reason}" },
  noLoad: {
    en: "Not checked: no load was given for this check.",
    it: "Verifica non eseguita: non sono assegnate sollecitazioni per questa verifica.",
  },
  noLimit: {
    en: "The code sets no limit in the combination of: {labels}.",
    it: "La norma non pone limiti nella combinazione di: {labels}.",
  },
  noServiceLimit: {
    en: "the code sets no limit in this combination.",
    it: "la norma non pone limiti in questa combinazione.",
  },
  serviceShear: {
    en: "Shear is checked at ULS only, so not for: {labels}.",
    it: "Il taglio si verifica solo allo SLU, quindi non per: {labels}.",
  },
} satisfies Record<string, Text>;

export const SHEAR_WORDS = {
  VEd: { en: "Design shear", it: "Taglio di progetto" },
  bottom: { en: "bottom", it: "inferiore" },
  top: { en: "top", it: "superiore" },
  withStirrups: { en: "Stirrups {stirrups}.", it: "Staffe {stirrups}." },
  withoutStirrups: {
    en: "No stirrups; the tension steel is taken as fully anchored.",
    it: "Senza staffe; l'armatura tesa si assume pienamente ancorata.",
  },
  noMoment: {
    en: "With no moment, the worse of the reinforced faces is taken as stretched.",
    it: "In assenza di momento si assume teso il più sfavorevole dei lembi armati.",
  },
  tensionSteel: {
    en: "The tension steel is that of the {face} half: {As} mm², with its centroid {d1} mm from the face.",
    it: "L'armatura tesa è quella della metà {face}: {As} mm², con baricentro a {d1} mm dal lembo.",
  },
  webAlone: {
    en: "The web alone resists, and $NEd$ is its share of the axial force, $N$ · $b$ · $h$ / $Ac$.",
    it: "Resiste la sola anima, e $NEd$ è la sua quota di sforzo normale, $N$ · $b$ · $h$ / $Ac$.",
  },
  noWeb: {
    en: "shear is checked only on rectangles and on the webs of T, L and I sections.",
    it: "il taglio è verificato solo per sezioni rettangolari e per l'anima di sezioni a T, a L e a doppio T.",
  },
  noTensionSteel: {
    en: "the stretched half has no bars, so there is no effective depth.",
    it: "la metà tesa è priva di barre, quindi l'altezza utile non è definita.",
  },
} satisfies Record<string, Text>;
