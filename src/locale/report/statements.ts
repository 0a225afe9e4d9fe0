import type { Text } from "../language";

export const ASSUMPTIONS: readonly Text[] = [
  {
    en: "Plane sections stay plane, and the bars are fully bonded. Each bar acts at its centre and displaces no concrete.",
    it: "Le sezioni restano piane e l'aderenza è perfetta. Ogni barra agisce nel proprio centro e non sottrae calcestruzzo.",
  },
  {
    en: "Concrete takes no tension in bending at ULS, nor in a cracked section unless the option nt is given.",
    it: "Il calcestruzzo teso non reagisce nella pressoflessione allo SLU né, salvo l'opzione nt, nella sezione fessurata.",
  },
  {
    en: "x points right and y up. Forces are positive in compression, and so are strains and stresses, except $epsS$ and $sigmaS$, which are positive in tension.",
    it: "L'asse x è diretto a destra, y verso l'alto. Sforzi, deformazioni e tensioni sono positivi di compressione, tranne $epsS$ e $sigmaS$, positive di trazione.",
  },
  {
    en: "The numbers put into formulas are in N, mm, MPa and degrees; a sum or a ratio of forces alone, or of moments alone, stays in kN or kNm. They are rounded for print, and results are not computed from the rounded numbers.",
    it: "Nelle formule i valori sono in N, mm, MPa e gradi; somme e rapporti di sole forze o di soli momenti restano in kN o kNm. I valori sono arrotondati solo per la stampa.",
  },
  {
    en: "The loads are design values as the engineer gave them: no factor, combination or second-order effect is applied.",
    it: "Le sollecitazioni sono i valori di progetto assegnati dal progettista: non sono applicati coefficienti, combinazioni o effetti del secondo ordine.",
  },
];

export const STATEMENTS = {
  noLeastEccentricity: {
    en: "The code's least eccentricity for compressed members is not applied (option eMin).",
    it: "Non è applicata l'eccentricità minima di norma per gli elementi compressi (opzione eMin).",
  },
  leftOut: {
    en: "This report does not check shear along x, torsion, buckling, deflection, anchorage, cover, least and greatest steel, or seismic detailing and capacity design.",
    it: "Questa relazione non verifica: taglio lungo x, torsione, instabilità, deformabilità, ancoraggi, copriferro, armature minime e massime, dettagli sismici e gerarchia delle resistenze.",
  },
  unconfirmed: {
    en: "The checks use these rules, which the engineer should compare with the official text:",
    it: "Le verifiche usano le regole seguenti, che il progettista deve confrontare con il testo ufficiale:",
  },
  asChapter10Asks: {
    en: "NTC 2018 §10.2.1 asks a report to state the following of the software that it relies on.",
    it: "Origine e caratteristiche del codice di calcolo, ai sensi del §10.2.1 delle NTC 2018.",
  },
  name: { en: "Name", it: "Titolo" },
  version: { en: "Version", it: "Versione" },
  origin: { en: "Origin", it: "Origine" },
  originText: {
    en: "An add-in for Microsoft Excel, distributed as the package rc-excel.",
    it: "Componente aggiuntivo per Microsoft Excel, distribuito come pacchetto rc-excel.",
  },
  licence: { en: "Supplier and licence (to fill in)", it: "Produttore e licenza (da indicare)" },
  analysis: { en: "Kind of analysis", it: "Tipo di analisi" },
  analysisText: {
    en: "Checks of one cross-section under given forces. No structural analysis is made.",
    it: "Verifiche di una sezione trasversale con sollecitazioni assegnate. Non è svolta l'analisi della struttura.",
  },
  validation: { en: "Validation", it: "Validazione" },
  validationText: {
    en: "The document docs/validation.md, which comes with the software, compares its results with worked examples. It is for the engineer to examine it, and to judge whether the software suits this case.",
    it: "Il documento docs/validation.md, fornito con il programma, ne confronta i risultati con esempi svolti. Spetta al progettista esaminarlo e valutare l'idoneità del programma al caso specifico.",
  },
  judgement: {
    en: "Reasoned judgement on the acceptability of the results",
    it: "Giudizio motivato di accettabilità dei risultati",
  },
  judgementPrompt: {
    en: "To be written by the engineer, with the independent checks on which it rests.",
    it: "A cura del progettista, con i controlli indipendenti su cui si fonda.",
  },
  signature: { en: "Place, date and the engineer's signature:", it: "Luogo, data e firma del progettista:" },
} satisfies Record<string, Text>;
