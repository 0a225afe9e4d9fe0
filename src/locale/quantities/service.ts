import type { Text } from "../language";
import { COMMON_QUANTITIES } from "./common";
import { MATERIAL_QUANTITIES } from "./materials";

const { fck, fyk, fctm, Es, Ecm, phiEq } = MATERIAL_QUANTITIES;

/** Depths run from the most compressed fibre, square to the neutral axis. */
const SHARED = {
  NEd: COMMON_QUANTITIES.N,
  n: { en: "Modular ratio of steel", it: "Coefficiente di omogeneizzazione" },
  axisAngle: {
    en: "Direction of the compressed side: 0 top, 90 right",
    it: "Direzione del lato compresso: 0 in alto, 90 a destra",
  },
  x: COMMON_QUANTITIES.x,
  dG: { en: "Depth of the gross centroid", it: "Profondità del baricentro geometrico" },
  dId: { en: "Depth of the homogenised centroid", it: "Profondità del baricentro omogeneizzato" },
  Aid: { en: "Homogenised area that works", it: "Area reagente omogeneizzata" },
  Jc: { en: "Second moment of the working concrete", it: "Momento d'inerzia del calcestruzzo reagente" },
  Js: { en: "Second moment of the steel", it: "Momento d'inerzia dell'armatura" },
  J: { en: "Homogenised second moment", it: "Momento d'inerzia omogeneizzato" },
  M: { en: "Moment towards the compressed side, with eAdd", it: "Momento verso il lato compresso, con eAdd" },
  Mn: { en: "Moment about the axis of J", it: "Momento rispetto all'asse di J" },
  d: { en: "Depth of the most stretched bar", it: "Profondità della barra più tesa" },
  h: { en: "Depth of the section", it: "Altezza della sezione" },
  sigmaS: { en: "Stress in the stretched steel", it: "Tensione nell'armatura tesa" },
  fctm,
  fct: { en: "Stress at which cracks form", it: "Tensione di formazione delle fessure" },
  Mcr: { en: "Cracking moment", it: "Momento di fessurazione" },
  ratio: COMMON_QUANTITIES.ratio,
  ok: COMMON_QUANTITIES.ok,
} satisfies Record<string, Text>;

export const NO_STRESS_LIMIT: Text = {
  en: "The code sets no limit in this combination and exposure",
  it: "La norma non pone limiti con questa combinazione ed esposizione",
};

export const STRESS_QUANTITIES = {
  ...SHARED,
  d2: { en: "Depth of the most compressed bar", it: "Profondità della barra più compressa" },
  kern: { en: "Wholly compressed", it: "Sezione interamente compressa" },
  sigmaC: COMMON_QUANTITIES.sigmaC,
  sigmaCMin: { en: "Least stress in the concrete", it: "Tensione minima nel calcestruzzo" },
  sigmaS1: { en: "Stress in the compressed steel", it: "Tensione nell'armatura compressa" },
  Ac: { en: "Concrete area", it: "Area di calcestruzzo" },
  As: COMMON_QUANTITIES.As,
  sigmaMean: { en: "Mean stress", it: "Tensione media" },
  fck,
  fyk,
  sigmaCLim: { en: "Stress limit of the concrete", it: "Tensione limite del calcestruzzo" },
  sigmaSLim: { en: "Stress limit of the steel", it: "Tensione limite dell'acciaio" },
  sigmaMeanLim: { en: "Limit of the mean stress", it: "Limite della tensione media" },
} satisfies Record<string, Text>;

export const MCR_QUANTITIES = {
  ...SHARED,
  nt: { en: "Modular ratio of stretched concrete", it: "Coefficiente di omogeneizzazione del calcestruzzo teso" },
  skew: { en: "Cosine between moment and neutral axis", it: "Coseno tra momento e asse neutro" },
} satisfies Record<string, Text>;

export const CRACK_QUANTITIES = {
  ...SHARED,
  sigmaCt: { en: "Greatest tension, uncracked", it: "Trazione massima a sezione non fessurata" },
  AsEff: { en: "Steel in the effective area", it: "Armatura nell'area efficace" },
  a: { en: "From its centroid to the stretched face", it: "Distanza del suo baricentro dal lembo teso" },
  phi: phiEq,
  hcEff: { en: "Depth of the effective area", it: "Altezza dell'area efficace" },
  bEff: { en: "Mean width of the effective area", it: "Larghezza media dell'area efficace" },
  AcEff: { en: "Effective area in tension", it: "Area efficace di calcestruzzo teso" },
  rhoEff: { en: "Effective steel ratio", it: "Rapporto di armatura efficace" },
  Es,
  Ecm,
  alphaE: { en: "Modular ratio between cracks", it: "Rapporto tra i moduli elastici" },
  kt: { en: "Factor of load duration", it: "Coefficiente di durata del carico" },
  beta: { en: "β1·β2: bond and load duration", it: "β1·β2: aderenza e durata del carico" },
  sigmaSr: { en: "Steel stress under the cracking load", it: "Tensione nell'armatura al carico di fessurazione" },
  epsSm: { en: "Mean strain of the bars", it: "Deformazione media delle barre" },
  cover: { en: "Clear cover of the bars", it: "Ricoprimento delle barre" },
  spacing: { en: "Spacing of the bars", it: "Interasse delle barre" },
  spacingLim: { en: "Widest spacing of close bars", it: "Interasse limite per barre ravvicinate" },
  wideShare: { en: "Weight of the rule for wide spacing", it: "Peso della regola per barre distanziate" },
  strainRatio: { en: "Least over greatest tensile strain", it: "Rapporto tra allungamento minimo e massimo" },
  k1: { en: "Factor of bond", it: "Coefficiente di aderenza" },
  k2: {
    en: "Factor of strain distribution; DM96: of bond",
    it: "Coefficiente di forma del diagramma; DM96: di aderenza",
  },
  k3: { en: "Factor of strain distribution", it: "Coefficiente di forma del diagramma" },
  srm: { en: "Mean crack spacing", it: "Distanza media tra le fessure" },
  srMax: { en: "Greatest crack spacing", it: "Distanza massima tra le fessure" },
  wk: { en: "Characteristic crack width", it: "Ampiezza caratteristica delle fessure" },
  wLim: { en: "Crack width limit", it: "Ampiezza limite delle fessure" },
} satisfies Record<string, Text>;

export const DEFLECTION_QUANTITIES = {
  ...SHARED,
  q: { en: "Load, with any own weight", it: "Carico, con l'eventuale peso proprio" },
  creep: { en: "Creep coefficient", it: "Coefficiente di viscosità" },
  EcEff: { en: "Effective modulus of concrete", it: "Modulo efficace del calcestruzzo" },
  Mspan: { en: "Moment in the span", it: "Momento in campata" },
  Msupport: { en: "Moment at a fixed end", it: "Momento all'incastro" },
  J1: { en: "Second moment, uncracked", it: "Momento d'inerzia non fessurato" },
  J2: { en: "Second moment, cracked", it: "Momento d'inerzia fessurato" },
  zeta: { en: "Cracked share at the critical section", it: "Coefficiente di distribuzione nella sezione critica" },
  deflection: { en: "Long-term deflection, without shrinkage", it: "Freccia a lungo termine, senza ritiro" },
  deflectionLim: { en: "Deflection limit, span/250", it: "Freccia limite, luce/250" },
  rho: { en: "Ratio of stretched steel", it: "Rapporto di armatura tesa" },
  rho1: { en: "Ratio of compressed steel", it: "Rapporto di armatura compressa" },
  spanDepth: { en: "Span over h; EC2: over d", it: "Snellezza l/h; EC2: l/d" },
  spanDepthLimit: { en: "Limit of span over h; EC2: over d", it: "Snellezza limite l/h; EC2: l/d" },
} satisfies Record<string, Text>;
