import type { ColumnRuleName } from "../../core/columns/rules";
import type { Text } from "../language";
import { BEAM_RULE_TEXTS, DETAILING_QUANTITIES } from "./beams";
import { RESISTANCE_QUANTITIES } from "./resistance";

const AsMin = { en: "Least longitudinal steel", it: "Armatura longitudinale minima" };
const NMax = { en: "Greatest N allowed", it: "Massimo N ammesso" };
const pitchMax = { en: "Greatest pitch of the ties", it: "Passo massimo delle staffe" };
const nu = { en: "NEd over Ac·fcd", it: "NEd su Ac·fcd" };

export const CURVATURE_QUANTITIES = {
  curve: { en: "Columns curvature, M", it: "Colonne curvatura, M" },
  alpha: { en: "Efficiency of the confinement", it: "Efficienza del confinamento" },
  sigma2: { en: "Effective lateral pressure", it: "Pressione laterale efficace" },
  fckC: { en: "Strength of the confined core", it: "Resistenza del nucleo confinato" },
  epsC2C: { en: "Its strain at peak stress", it: "Sua deformazione al picco" },
  epsCuC: { en: "Its ultimate strain", it: "Sua deformazione ultima" },
  curvature1: { en: "Curvature at first yield or peak strain", it: "Curvatura al primo snervamento o al picco" },
  M1: { en: "Moment at that curvature", it: "Momento a quella curvatura" },
  MRd: RESISTANCE_QUANTITIES.MRd,
  curvatureY: { en: "Conventional yield curvature", it: "Curvatura convenzionale di prima plasticizzazione" },
  curvatureU: { en: "Ultimate curvature", it: "Curvatura ultima" },
  MU: { en: "Moment at that curvature", it: "Momento a quella curvatura" },
  failure: {
    en: "What ends the curve: concrete, steel or softening",
    it: "Fine della curva: concrete, steel o softening (−15%)",
  },
  ductility: { en: "Curvature ductility", it: "Duttilità di curvatura" },
} satisfies Record<string, Text>;

export const COLUMN_QUANTITIES = {
  Ac: { en: "Concrete area for a first sizing", it: "Area di calcestruzzo di predimensionamento" },
  side: { en: "Side of a square of that area", it: "Lato del quadrato di pari area" },
  AsMin,
  nu,
  lambda: { en: "Slenderness", it: "Snellezza" },
  lambdaLim: { en: "Slenderness above which second order counts", it: "Snellezza limite" },
  ea: { en: "Added eccentricity", it: "Eccentricità aggiuntiva" },
  eMin: { en: "Least eccentricity", it: "Eccentricità minima" },
  M0e: { en: "Equivalent first-order moment, with ea", it: "Momento equivalente del primo ordine, con ea" },
  phiEf: { en: "Effective creep coefficient", it: "Coefficiente di viscosità efficace" },
  K2: { en: "Reduction of the curvature for N", it: "Riduzione della curvatura per N" },
  Kphi: { en: "Factor for creep and slenderness", it: "Fattore per viscosità e snellezza" },
  M0Rd: { en: "Greatest stable first-order moment", it: "Massimo momento stabile del primo ordine" },
  curvature: { en: "Curvature at mid-height", it: "Curvatura a metà altezza" },
  e2: { en: "Second-order eccentricity", it: "Eccentricità del secondo ordine" },
  MEd: { en: "Design moment", it: "Momento di progetto" },
  NMax,
  ratioPlane: { en: "Utilisation in the moment's plane", it: "Sfruttamento nel piano del momento" },
  ratioAcross: {
    en: "Utilisation at right angles, imperfection alone",
    it: "Sfruttamento nel piano ortogonale, con la sola imperfezione",
  },
  ratio: RESISTANCE_QUANTITIES.ratio,
  ok: RESISTANCE_QUANTITIES.ok,
} satisfies Record<string, Text>;

export const COLUMN_RULE_QUANTITIES = {
  ...DETAILING_QUANTITIES,
  pitchMax,
  pitchEnds: { en: "The same near beams and laps", it: "Lo stesso presso travi e sovrapposizioni" },
} satisfies Record<string, Text>;

export const COLUMN_RULE_TEXTS: Record<ColumnRuleName, Text> = {
  AsMin,
  AsMax: { en: "Greatest longitudinal steel", it: "Armatura longitudinale massima" },
  barDiameter: { en: "Least Ø of the bars", it: "Ø minimo delle barre" },
  barGap: { en: "Greatest distance between bars", it: "Interasse massimo delle barre" },
  cornerBars: { en: "Least number of bars, and one in each corner", it: "Numero minimo di barre, e una per spigolo" },
  NMax,
  tieDiameter: { en: "Least Ø of the ties", it: "Ø minimo delle staffe" },
  tiePitch: pitchMax,
  concreteClass: BEAM_RULE_TEXTS.concreteClass,
  steelClass: BEAM_RULE_TEXTS.steelClass,
  steelStrength: BEAM_RULE_TEXTS.steelStrength,
  side: { en: "Least side", it: "Lato minimo" },
  nu,
  hoopPitch: BEAM_RULE_TEXTS.hoopPitch,
  heldGap: { en: "Greatest distance between held bars", it: "Distanza massima tra barre vincolate" },
  omegaWd: { en: "Least mechanical ratio of the hoops", it: "Rapporto meccanico minimo delle staffe" },
  legRatio: { en: "Least Ast·fyd/(s·bst·fcd)", it: "Minimo Ast·fyd/(s·bst·fcd)" },
  confinement: { en: "α·ωwd for the ductility demanded", it: "α·ωwd per la duttilità richiesta" },
};
