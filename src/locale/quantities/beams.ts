import type { BeamRuleName } from "../../core/detailing/beam-rules";
import type { Text } from "../language";
import { MATERIAL_QUANTITIES } from "./materials";
import { RULE_LIST_QUANTITIES } from "./rule-list";

const WIDTH = { en: "Width", it: "Larghezza" };
const TENSION_STEEL = { en: "Tension steel", it: "Armatura tesa" };
const LEAST_STEEL = { en: "Least tension steel", it: "Armatura tesa minima" };
const LEAST_STIRRUPS = { en: "Least stirrups", it: "Staffatura minima" };
const UTILISATION = { en: "Utilisation", it: "Sfruttamento" };

export const SHEAR_QUANTITIES = {
  ...MATERIAL_QUANTITIES,
  b: WIDTH,
  h: { en: "Depth", it: "Altezza" },
  d: { en: "Effective depth", it: "Altezza utile" },
  z: { en: "Lever arm", it: "Braccio della coppia interna" },
  NEd: { en: "Axial force", it: "Sforzo normale" },
  As: TENSION_STEEL,
  rho: { en: "Ratio of tension steel", it: "Rapporto di armatura tesa" },
  k: { en: "Size factor", it: "Fattore di scala" },
  sigmaCp: { en: "Mean compression", it: "Tensione media di compressione" },
  vMin: { en: "Least shear strength", it: "Resistenza a taglio unitaria minima" },
  delta: { en: "Factor for axial force", it: "Coefficiente per lo sforzo normale" },
  VRdc: { en: "Shear resistance without stirrups", it: "Resistenza a taglio senza staffe" },
  Asw: { en: "Stirrups, all legs", it: "Staffe, tutti i bracci" },
  alpha: { en: "Angle of the stirrups", it: "Inclinazione delle staffe" },
  cotAlpha: { en: "cot α of the stirrups", it: "ctg α delle staffe" },
  nu: { en: "Strength factor of the strut", it: "Coefficiente riduttivo della biella" },
  alphaC: { en: "Effect of compression on the strut", it: "Effetto della compressione sulla biella" },
  cot: { en: "cot θ of the strut", it: "ctg θ della biella" },
  Vcd: { en: "Shear carried by the concrete", it: "Contributo del calcestruzzo" },
  Vwd: { en: "Shear carried by the stirrups", it: "Contributo delle staffe" },
  VRsd: { en: "Shear at which the stirrups yield", it: "Resistenza a taglio trazione" },
  VRcd: { en: "Shear at which the strut crushes", it: "Resistenza a taglio compressione" },
  VRd: { en: "Shear resistance", it: "Resistenza a taglio" },
  shift: { en: "Shift of the moment diagram", it: "Traslazione del diagramma dei momenti" },
  AswShear: { en: "Stirrups for the shear alone", it: "Staffe per il solo taglio" },
  AswMin: LEAST_STIRRUPS,
  AswReq: { en: "Stirrups needed", it: "Staffe necessarie" },
  phiL: { en: "Least longitudinal bar assumed", it: "Diametro minimo assunto per le barre longitudinali" },
  stirrups: { en: "Stirrups proposed", it: "Staffe proposte" },
  AslSupport: { en: "Bottom steel at an end support", it: "Armatura inferiore all'appoggio di estremità" },
  t: { en: "Wall of the equivalent tube", it: "Spessore della sezione cava equivalente" },
  Ak: { en: "Area within the wall's mid-line", it: "Area racchiusa dalla fibra media" },
  uk: { en: "Length of the mid-line", it: "Perimetro medio" },
  AswLeg: { en: "Stirrups, one leg", it: "Staffe, un braccio" },
  TRcd: { en: "Torque at which the struts crush", it: "Resistenza a torsione del calcestruzzo" },
  TRsd: { en: "Torque at which the stirrups yield", it: "Resistenza a torsione delle staffe" },
  TRld: { en: "Torque at which the bars yield", it: "Resistenza a torsione delle barre longitudinali" },
  TRd: { en: "Torsional resistance, before shear", it: "Resistenza a torsione, senza il taglio" },
  TRdV: { en: "Torque carried together with VEd", it: "Resistenza a torsione in presenza di VEd" },
  ratioStrut: { en: "Utilisation of the struts", it: "Sfruttamento delle bielle" },
  ratioStirrups: { en: "Utilisation of the stirrups", it: "Sfruttamento delle staffe" },
  ratio: UTILISATION,
  ok: { en: "The check holds", it: "Verifica soddisfatta" },
} satisfies Record<string, Text>;

export const DETAILING_QUANTITIES = {
  ...MATERIAL_QUANTITIES,
  ...RULE_LIST_QUANTITIES,
  lCr: { en: "Length of the critical zone", it: "Lunghezza della zona dissipativa" },
  bars: { en: "Bars proposed", it: "Barre proposte" },
  eta1: { en: "Factor for bond conditions", it: "Coefficiente per le condizioni di aderenza" },
  eta2: { en: "Factor for bar size", it: "Coefficiente per il diametro" },
  lbRqd: { en: "Length that develops fyd", it: "Lunghezza che sviluppa fyd" },
  lbMin: { en: "Least anchorage", it: "Ancoraggio minimo" },
  lbd: { en: "Anchorage length", it: "Lunghezza di ancoraggio" },
  alpha6: { en: "Factor for the share lapped", it: "Coefficiente per la quota sovrapposta" },
  lap: { en: "Lap length", it: "Lunghezza di sovrapposizione" },
  lbJoint: {
    en: "Anchorage in a seismic joint, from its face",
    it: "Ancoraggio in un nodo sismico, dal filo pilastro",
  },
  cMinDur: { en: "Cover for durability", it: "Copriferro per la durabilità" },
  cMin: { en: "Least cover", it: "Copriferro minimo" },
  deltaC: { en: "Placing tolerance", it: "Tolleranza di posa" },
  cNom: { en: "Nominal cover", it: "Copriferro nominale" },
} satisfies Record<string, Text>;

export const BEAM_RULE_TEXTS: Record<BeamRuleName, Text> = {
  AsMin: LEAST_STEEL,
  AsMax: { en: "Greatest tension steel", it: "Armatura tesa massima" },
  AsCompressionMax: { en: "Greatest compression steel", it: "Armatura compressa massima" },
  concreteClass: { en: "Least fck", it: "fck minima" },
  steelClass: { en: "Least εud of the steel's grade", it: "εud minima del tipo di acciaio" },
  width: { en: "Least width", it: "Larghezza minima" },
  widthOverDepth: { en: "Least b/h", it: "Rapporto b/h minimo" },
  rhoMin: { en: "Least ratio of tension steel", it: "Rapporto di armatura tesa minimo" },
  rhoMax: { en: "Greatest ratio of tension steel", it: "Rapporto di armatura tesa massimo" },
  compressionShare: { en: "Least compression steel", it: "Armatura compressa minima" },
  tensionBars: { en: "Least Ø of two tension bars", it: "Ø minimo di due barre tese" },
  compressionBars: { en: "Least Ø of two compression bars", it: "Ø minimo di due barre compresse" },
  AswMin: LEAST_STIRRUPS,
  pitch: { en: "Greatest pitch of the stirrups", it: "Passo massimo delle staffe" },
  legGap: { en: "Greatest distance between legs", it: "Distanza massima tra i bracci" },
  tiePitch: { en: "Greatest pitch, by the compression bars' Ø", it: "Passo massimo, per il Ø delle barre compresse" },
  hoopDiameter: { en: "Least Ø of the hoops", it: "Ø minimo delle staffe di contenimento" },
  hoopPitch: { en: "Greatest pitch in a critical zone", it: "Passo massimo in zona dissipativa" },
  hoopPitchByBar: { en: "Greatest pitch, by the bars' Ø", it: "Passo massimo, per il Ø delle barre" },
  hoopPitchByHoop: { en: "Greatest pitch, by the hoops' Ø", it: "Passo massimo, per il Ø delle staffe" },
};
